using System.Text;
using Microsoft.Playwright;
using VoiceDaemon.TestSupport.Programs;
using static Microsoft.Playwright.Assertions;

namespace VoiceDaemon.Web.Tests;

/// <summary>A daemon of its own, and a page of its console.</summary>
public abstract class PageTest(Browser browser) : IClassFixture<Browser>, IAsyncLifetime, IDisposable
{
    protected const string Markup = "<img src=x onerror=alert(1)>";

    protected Browser Browser => browser;

    protected IPage Page { get; set; }

    private protected RunningDaemon Daemon { get; set; }

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => browser.ClosePagesAsync();

    public void Dispose()
    {
        Daemon.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static FilePayload Payload(string name, string text) => Payload(name, Encoding.UTF8.GetBytes(text));

    protected static FilePayload Payload(string name, byte[] content) =>
        new() { Name = name, MimeType = "application/octet-stream", Buffer = content };

    protected async Task OpenAsync(string view, string grammar = Voiced.MoveGrammar, params string[] flags)
    {
        Daemon = new RunningDaemon(grammar);
        await RestartAsync(view, flags);
        await Expect(Page.Locator("#grammar")).ToHaveValueAsync(view == "commands" ? grammar : "");
        if (view == "commands")
        {
            // The check's results move the cards below them.
            await Expect(Page.Locator("#sentences li").First).ToBeVisibleAsync();
        }
    }

    protected async Task RestartAsync(string view, params string[] flags)
    {
        await Daemon.StartAsync(flags);
        Page = await browser.OpenAsync(Daemon.Address, view);
        await Expect(Page.Locator("#status")).Not.ToHaveTextAsync("Connecting");
    }

    protected Task PressAsync(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).ClickAsync();

    protected Task GoToAsync(string view) => Page.GetByRole(AriaRole.Link, new() { Name = view, Exact = true }).ClickAsync();

    protected Task TypeAsync(string text) => Daemon.CallAsync("POST", "match?publish", $$"""{"text":"{{text}}"}""");

    protected Task SeeAsync(string text) =>
        Expect(Page.GetByText(text).Filter(new() { Visible = true }).First).ToBeInViewportAsync();
}
