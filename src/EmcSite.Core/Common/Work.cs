using System.Runtime.ExceptionServices;

namespace EmcSite.Common;

/// <summary>Cancellation and progress for a long calculation.</summary>
internal sealed class Work(Action<double>? onProgress, CancellationToken cancellation)
{
    private readonly int _owner = Environment.CurrentManagedThreadId;

    public static Work None { get; } = new(null, CancellationToken.None);

    public CancellationToken Cancellation => cancellation;

    /// <summary>The same cancellation without progress, for a step inside a larger job.</summary>
    public Work Quiet => new(null, cancellation) { IsSerial = IsSerial };

    /// <summary>The same for a step that is one of many side by side, and so keeps to its own thread.</summary>
    public Work Serial => new(null, cancellation) { IsSerial = true };

    private bool IsSerial { get; init; }

    /// <summary>Throws if cancelled. Safe on any thread; only the creating one may talk to PowerShell.</summary>
    public void Report(double fraction)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Environment.CurrentManagedThreadId == _owner)
            onProgress?.Invoke(fraction);
    }

    /// <summary>Runs the body for each index on all cores, and rethrows a failure as itself.</summary>
    public void For(int count, Action<int> body)
    {
        if (IsSerial)
        {
            for (int i = 0; i < count; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                body(i);
            }

            return;
        }

        int next = -1;
        int workers = Math.Min(count, Environment.ProcessorCount);
        try
        {
            Parallel.For(0, workers, (_, loop) =>
            {
                while (!loop.IsExceptional)
                {
                    int i = Interlocked.Increment(ref next);
                    if (i >= count)
                        return;
                    Report((double)i / count);
                    body(i);
                }
            });
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Capture(failure.InnerExceptions[0]).Throw();
        }
    }
}
