using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;

namespace EmcSite.Reports.Workbench;

/// <summary>
/// Takes requests from this machine's browser alone, and only under a random path. It is built on a socket because
/// Windows gives HttpListener's ports to the kernel, which listens on every interface.
/// </summary>
internal sealed class LoopbackServer : IDisposable
{
    private const int TokenBytes = 16;
    private const int MostConnections = 32;
    private const int PatienceMs = 10_000;
    private const int LingerMs = 200;

    private readonly TcpListener _listener;
    private readonly string _host;
    private readonly string _root;
    private readonly Func<HttpRequest, HttpReply> _answer;
    private int _connections;
    private int _answering;

    /// <param name="port">0 for any that is free.</param>
    /// <param name="answer">Called on the connection's own thread, with the path that follows the token.</param>
    public LoopbackServer(int port, Func<HttpRequest, HttpReply> answer)
    {
        _answer = answer;
        _listener = new TcpListener(IPAddress.Loopback, port);
        try
        {
            _listener.Start();
        }
        catch (SocketException failure)
        {
            throw new EmcSiteException(
                ErrorId.InvalidValue,
                Invariant(
                    $"Port {port} cannot be used: {failure.Message.TrimEnd('.')}. Leave out -Port, and a free one is taken."
                ),
                failure
            );
        }

        _host = _listener.LocalEndpoint.ToString();
        _root = $"/{NewToken()}/";
        InBackground(Accept);
    }

    public string Address => $"http://{_host}{_root}";

    /// <summary>Lets the last answers leave.</summary>
    public void Dispose()
    {
        _listener.Stop();
        SpinWait.SpinUntil(() => Volatile.Read(ref _answering) == 0, LingerMs);
    }

    private static void InBackground(Action work) => new Thread(() => work()) { IsBackground = true }.Start();

    private static string NewToken()
    {
        var bytes = new byte[TokenBytes];
        using var random = RandomNumberGenerator.Create();
        random.GetBytes(bytes);
        return string.Concat(bytes.Select(part => Invariant($"{part:x2}")));
    }

    private static bool IsHangUp(Exception failure) =>
        failure is IOException or SocketException or InvalidOperationException;

    private void Accept()
    {
        try
        {
            while (true)
            {
                var client = _listener.AcceptTcpClient();
                if (Volatile.Read(ref _connections) >= MostConnections)
                {
                    client.Dispose();
                    continue;
                }

                Interlocked.Increment(ref _connections);
                InBackground(() => Serve(client));
            }
        }
        catch (Exception failure) when (IsHangUp(failure))
        {
            // It was stopped.
        }
    }

    private void Serve(TcpClient client)
    {
        try
        {
            client.NoDelay = true;
            client.ReceiveTimeout = client.SendTimeout = PatienceMs;
            var stream = client.GetStream();
            using var buffered = new BufferedStream(stream);
            Converse(buffered, stream);

            // Closing with input unread would reset the connection, and lose a refusal.
            client.Client.Shutdown(SocketShutdown.Send);
            client.ReceiveTimeout = LingerMs;
            _ = stream.Read(new byte[4 * HttpRequest.MostHeadBytes], 0, 4 * HttpRequest.MostHeadBytes);
        }
        catch (Exception failure) when (IsHangUp(failure))
        {
            // Browsers open connections that they never use, and drop those of a page that reloads.
        }
        finally
        {
            client.Dispose();
            Interlocked.Decrement(ref _connections);
        }
    }

    private void Converse(Stream input, Stream output)
    {
        HttpRequest request;
        try
        {
            request = HttpRequest.ReadHead(input);
            request = IsOurs(request) ? request.WithBody(input) : throw new RefusedException(403);
        }
        catch (RefusedException refused)
        {
            HttpReply.Refusal(refused.Status).Write(output);
            return;
        }

        Interlocked.Increment(ref _answering);
        try
        {
            _answer(request with { Path = request.Path.Substring(_root.Length) }).Write(output);
        }
        finally
        {
            Interlocked.Decrement(ref _answering);
        }
    }

    /// <summary>Another Host is a name that was pointed here, and another Origin is another site's page.</summary>
    private bool IsOurs(HttpRequest request)
    {
        // Every character is compared, so that the time taken tells nothing of the token.
        int differences = request
            .Path.PadRight(_root.Length)
            .Zip(_root, (given, own) => given ^ own)
            .Aggregate((all, one) => all | one);
        return differences == 0
            && request.Header("Host") == _host
            && (request.Header("Origin") ?? $"http://{_host}") == $"http://{_host}";
    }
}
