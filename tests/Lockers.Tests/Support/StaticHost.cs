using System.Net;
using System.Net.Sockets;

namespace Lockers.Tests;

/// <summary>Serves a folder under a sub-path, with no header but the type, which it knows for few endings.</summary>
internal sealed class StaticHost : IDisposable
{
    private const string SubPath = "/some/course/";
    private readonly HttpListener listener = new();
    private readonly string folder;

    public StaticHost(string folder)
    {
        this.folder = folder;
        Address = $"http://127.0.0.1:{FreePort()}{SubPath}";
        listener.Prefixes.Add(Address);
        listener.Start();
        _ = Serve();
    }

    public string Address { get; }

    /// <summary>Files with this in their path are not found.</summary>
    public string Missing { get; set; }

    public void Dispose() => listener.Close();

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private async Task Serve()
    {
        while (listener.IsListening)
            _ = Answer(await listener.GetContextAsync());
    }

    private async Task Answer(HttpListenerContext context)
    {
        var name = context.Request.Url.AbsolutePath[SubPath.Length..];
        var path = Path.Join(folder, name == "" ? "index.html" : name);
        using var response = context.Response;
        if (!File.Exists(path) || (Missing is not null && name.Contains(Missing)))
        {
            response.StatusCode = 404;
            return;
        }
        response.ContentType = Path.GetExtension(path) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            ".js" => "text/javascript",
            ".wasm" => "application/wasm",
            _ => "application/octet-stream",
        };
        await response.OutputStream.WriteAsync(await File.ReadAllBytesAsync(path));
    }
}
