using System.Globalization;
using System.Text;

namespace EmcSite.Reports.Workbench;

/// <summary>A request that is answered with this status and nothing else.</summary>
internal sealed class RefusedException(int status) : Exception(Invariant($"HTTP {status}"))
{
    public int Status => status;
}

/// <summary>The part of HTTP/1.1 that a page's own requests use: one to a connection, with a stated length.</summary>
internal sealed record HttpRequest(string Method, string Path, IReadOnlyDictionary<string, string> Headers)
{
    // Browsers send the cookies of every other program on the same address.
    public const int MostHeadBytes = 32 * 1024;
    public const int MostBodyBytes = 16 * 1024;

    public string Body { get; init; } = "";

    public string? Header(string name) => Headers.TryGetValue(name, out string? value) ? value : null;

    public static HttpRequest ReadHead(Stream stream)
    {
        var head = new StringBuilder();
        while (head is not [.., '\r', '\n', '\r', '\n'])
        {
            int next = stream.ReadByte();
            if (next < 0)
                throw new EndOfStreamException();
            if (head.Append((char)next).Length > MostHeadBytes)
                throw new RefusedException(431);
        }

        string[] lines = head.ToString().Split(["\r\n"], StringSplitOptions.RemoveEmptyEntries);
        if (lines.FirstOrDefault()?.Split(' ') is not [var method, var path, "HTTP/1.1"])
            throw new RefusedException(400);
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (string line in lines.Skip(1))
        {
            if (line.Split([':'], 2) is not [var name, var value] || headers.ContainsKey(name))
                throw new RefusedException(400);
            headers[name] = value.Trim();
        }

        return new HttpRequest(method, path, headers);
    }

    public HttpRequest WithBody(Stream stream)
    {
        string length = Header("Content-Length") ?? "0";
        if (
            Header("Transfer-Encoding") is not null
            || !long.TryParse(length, NumberStyles.None, CultureInfo.InvariantCulture, out long count)
        )
            throw new RefusedException(411);
        if (count > MostBodyBytes)
            throw new RefusedException(413);
        using var reader = new BinaryReader(stream, Encoding.UTF8, leaveOpen: true);
        byte[] bytes = reader.ReadBytes((int)count);
        return bytes.Length < count
            ? throw new EndOfStreamException()
            : this with
            {
                Body = Encoding.UTF8.GetString(bytes),
            };
    }
}

internal sealed record HttpReply(int Status, string ContentType, byte[] Content)
{
    /// <summary>Nothing may load or run, and no other page may frame it.</summary>
    public string Policy { get; init; } = "default-src 'none'";

    public static HttpReply Text(int status, string contentType, string text) =>
        new(status, $"{contentType}; charset=utf-8", Encoding.UTF8.GetBytes(text));

    public static HttpReply Refusal(int status) =>
        Text(status, "text/plain", "Refused. Open the address that Start-SiteWorkbench printed.");

    public void Write(Stream stream)
    {
        string[] lines =
        [
            Invariant($"HTTP/1.1 {Status} {(Status == 200 ? "OK" : "Refused")}"),
            $"Content-Type: {ContentType}",
            Invariant($"Content-Length: {Content.Length}"),
            $"Content-Security-Policy: {Policy}; frame-ancestors 'none'",
            "Cache-Control: no-store",
            "Referrer-Policy: same-origin",
            "X-Content-Type-Options: nosniff",
            "Connection: close",
        ];
        byte[] whole = [.. Encoding.ASCII.GetBytes(string.Join("\r\n", lines) + "\r\n\r\n"), .. Content];
        stream.Write(whole, 0, whole.Length);
    }
}
