using System.Diagnostics;
using System.Net;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Benchmarks.Operations;

/// <summary>A real browser at the console, since a page asks for more than any list of addresses would remember.</summary>
internal static class Visitor
{
    /// <summary>Opens the Commands view, which makes all the requests of the others and checks the grammar too.</summary>
    public static async Task StayAsync(int port, TimeSpan time)
    {
        using var profile = new TemporaryFolder();
        string[] arguments =
        [
            "--headless", "--no-sandbox", "--disable-gpu", "--no-proxy-server", "--disable-background-networking",
            "--disable-component-update", "--remote-debugging-port=0", $"--user-data-dir={profile.Path}",
            $"http://{IPAddress.Loopback}:{port}/#commands",
        ];
        using var browser = new ChildProcess(new ProcessStartInfo("chromium", arguments));
        await browser.Errors.WaitForAsync(line => line.Contains("DevTools listening"));
        await Task.Delay(time);
    }
}
