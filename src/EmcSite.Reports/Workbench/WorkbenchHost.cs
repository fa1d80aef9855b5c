using System.Collections.Concurrent;

namespace EmcSite.Reports.Workbench;

/// <summary>
/// Answers the page's requests one at a time, on the thread that runs it. A request that only looks at the site is
/// dropped when one arrives that changes it.
/// </summary>
internal sealed class WorkbenchHost : IDisposable
{
    private readonly WorkbenchActions _actions;
    private readonly LoopbackServer _server;
    private readonly BlockingCollection<Job> _jobs = [];
    private readonly List<Job> _waiting = [];

    public WorkbenchHost(WorkbenchActions actions, int port)
    {
        _actions = actions;
        _server = new LoopbackServer(port, Enqueue);
    }

    public string Address => _server.Address;

    /// <summary>Until the page closes it. Throws when cancelled.</summary>
    public void Run(CancellationToken stop)
    {
        while (!_actions.IsClosed)
        {
            var job = _jobs.Take(stop);
            using var either = CancellationTokenSource.CreateLinkedTokenSource(stop, job.Stale.Token);
            try
            {
                either.Token.ThrowIfCancellationRequested();
                job.Reply.SetResult(_actions.Answer(job.Request, new Work(null, either.Token)));
            }
            catch (OperationCanceledException) when (!stop.IsCancellationRequested)
            {
                job.Reply.SetResult(WorkbenchActions.Stale);
            }
        }
    }

    public void Dispose()
    {
        lock (_waiting)
        {
            _jobs.CompleteAdding();
            _waiting.ForEach(job => job.Reply.TrySetResult(HttpReply.Refusal(503)));
        }

        _server.Dispose();
    }

    private HttpReply Enqueue(HttpRequest request)
    {
        using var stale = new CancellationTokenSource();
        var job = new Job(request, stale, new TaskCompletionSource<HttpReply>());
        lock (_waiting)
        {
            if (_jobs.IsAddingCompleted)
                return HttpReply.Refusal(503);
            foreach (var earlier in _waiting.Where(earlier => WorkbenchActions.Outdates(request, earlier.Request)))
                earlier.Stale.Cancel();
            _waiting.Add(job);
            _jobs.Add(job);
        }

        var reply = job.Reply.Task.Result;
        lock (_waiting)
            _waiting.Remove(job);
        return reply;
    }

    private sealed record Job(
        HttpRequest Request,
        CancellationTokenSource Stale,
        TaskCompletionSource<HttpReply> Reply
    );
}
