using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Web.Tests;

/// <summary>Debian's Chromium, whose microphone repeats a person saying "go forward ten meters".</summary>
public sealed class Browser : IAsyncLifetime, IDisposable
{
    private readonly TemporaryFolder folder = new();
    private IPlaywright playwright;
    private IBrowser chromium;

    /// <summary>Exceptions and breaches of the content policy, on any page.</summary>
    public List<string> Errors { get; } = [];

    /// <summary>What pages have asked, and been told yes.</summary>
    public List<string> Dialogs { get; } = [];

    public static async Task ExpectAccessibleAsync(IPage page)
    {
        foreach (var (scheme, width) in new[] { (ColorScheme.Dark, 360), (ColorScheme.Light, 1280) })
        {
            await page.EmulateMediaAsync(new() { ColorScheme = scheme, ReducedMotion = ReducedMotion.Reduce });
            await page.SetViewportSizeAsync(width, 800);
            var violations = (await page.RunAxe()).Violations.Select(each => $"{each.Id}: {each.Nodes[0].Html}");
            Assert.True(!violations.Any(), string.Join('\n', violations));
            Assert.InRange(await page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 0, width);
        }
    }

    public async Task InitializeAsync()
    {
        string speech = await Voiced.ConvertGoForwardAsync(folder.PathOf("speech.wav"), "-r 48000", "pad 0.5 1");
        Assertions.SetDefaultExpectTimeout((float)Patience.Limit.TotalMilliseconds);
        playwright = await Playwright.CreateAsync();
        chromium = await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Environment.GetEnvironmentVariable("PATH").Split(':').Select(path => $"{path}/chromium").First(File.Exists),
            Args =
            [
                "--use-fake-ui-for-media-stream", "--use-fake-device-for-media-stream", $"--use-file-for-fake-audio-capture={speech}",
                "--disable-gpu", "--disable-quic", "--no-proxy-server", "--disable-background-networking", "--disable-component-update",
            ],
        });
    }

    public async Task<IPage> OpenAsync(Uri address, string view)
    {
        IPage page = await chromium.NewPageAsync(new() { IgnoreHTTPSErrors = true });
        page.SetDefaultTimeout((float)Patience.Limit.TotalMilliseconds);
        page.PageError += (_, error) => Errors.Add(error);
        page.Console += (_, message) => Errors.AddRange(message.Text.Contains("Security Policy") ? [message.Text] : []);
        page.Dialog += (_, dialog) =>
        {
            Dialogs.Add(dialog.Message);
            dialog.AcceptAsync();
        };
        await page.GotoAsync($"{address}#{view}");
        return page;
    }

    public async Task ClosePagesAsync()
    {
        await Task.WhenAll(chromium.Contexts.ToArray().Select(context => context.CloseAsync()));
        string errors = string.Join('\n', Errors);
        Errors.Clear();
        Dialogs.Clear();
        Assert.True(errors == "", errors);
    }

    public Task DisposeAsync() => chromium.CloseAsync();

    public void Dispose()
    {
        playwright.Dispose();
        folder.Dispose();
    }
}
