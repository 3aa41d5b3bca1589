using System.Diagnostics;
using System.Net;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Benchmarks.Operations;

/// <summary>A real browser at the console, since a page asks for more than any list of addresses would remember.</summary>
internal static class Visitor
{
    /// <param name="view">All make the same requests, except that <c>commands</c> also has the grammar checked.</param>
    public static async Task StayAsync(int port, string view, TimeSpan time)
    {
        using var profile = new TemporaryFolder();
        string[] arguments =
        [
            "--headless", "--no-sandbox", "--disable-gpu", "--no-proxy-server", "--disable-background-networking",
            "--disable-component-update", "--remote-debugging-port=0", $"--user-data-dir={profile.Path}",
            $"http://{IPAddress.Loopback}:{port}/#{view}",
        ];
        using var browser = new ChildProcess(new ProcessStartInfo("chromium", arguments));
        await browser.Errors.WaitForAsync(line => line.Contains("DevTools listening"));
        await Task.Delay(time);
    }
}
