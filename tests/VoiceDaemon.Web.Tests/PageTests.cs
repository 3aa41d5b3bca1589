using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;
using static Microsoft.Playwright.Assertions;

namespace VoiceDaemon.Web.Tests;

public sealed class PageTests(Browser browser) : IClassFixture<Browser>, IAsyncLifetime, IDisposable
{
    private const string Markup = "<img src=x onerror=alert(1)>";

    // The recorded sentence, worded as a command of the arm.
    private const string ArmGrammar = """
        intents:
          RotateJoint:
            data:
              - sentences: ["go forward {1..20:degrees} meters"]
                slots: {joint: elbow, direction: up}
        """;

    private RunningDaemon daemon;
    private IPage page;

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => browser.ClosePagesAsync();

    public void Dispose() => daemon.Dispose();

    [Fact]
    public async Task A_spoken_command_moves_the_arm_through_the_broker()
    {
        await OpenAsync("devices", ArmGrammar);
        string before = await page.Locator("#arm-elbow").GetAttributeAsync("style");

        await PressAsync("Use this browser’s microphone");

        await Expect(page.Locator("#arm-state")).ToContainTextAsync(new Regex(@"elbow -\d+0°"));
        await PressAsync("Stop using this browser’s microphone");
        Assert.NotEqual(before, await page.Locator("#arm-elbow").GetAttributeAsync("style"));
        Assert.Contains("\"degrees\":10", (await daemon.Broker.WaitForAsync("voiced/default/command")).Payload);
        await Browser.ExpectAccessibleAsync(page);
    }

    [Fact]
    public async Task A_newcomer_drives_the_shipped_profiles_by_pressing_and_typing()
    {
        await OpenAsync("devices");
        await PressAsync("Try the robot arm");
        await page.Locator("#view-devices .samples").GetByText(new Regex("(unlock|enable) the")).First.ClickAsync();
        await Expect(page.Locator("#question")).ToHaveTextAsync("Unlock the arm?");
        await daemon.CallAsync("POST", "match?publish", """{"text":"yes"}""");
        await Expect(page.Locator("#arm-state")).ToContainTextAsync("Ready");

        await PressAsync("Try the dialer");
        await Expect(page.Locator("#trial")).ToContainTextAsync("dialer");
        await GoToAsync("Listen");
        foreach (var (sentence, shown) in new[] { ("dial 5 5 0 1", "Waiting for your answer"), ("yes", "Calling") })
        {
            await page.GetByLabel("A sentence").FillAsync(sentence);
            await page.Keyboard.PressAsync("Enter");
            await Expect(page.Locator("#phone-title")).ToHaveTextAsync(shown);
        }

        await Expect(page.Locator("#phone-detail")).ToHaveTextAsync("5501");
    }

    [Fact]
    public async Task An_edit_is_heard_with_no_restart_and_a_broken_or_stale_one_changes_nothing()
    {
        const string Lights = "intents: {Lights: {data: [{sentences: [switch on the kitchen lights]}]}}";
        await OpenAsync("commands", Lights);
        IPage otherTab = await browser.OpenAsync(daemon.Address, "commands");
        await Expect(otherTab.Locator("#grammar")).ToHaveValueAsync(Lights);

        await SaveAsync(page, "intents:\n  Move:\n    data:\n      - sentences: [\"go {nowhere}\"]\n", "Nothing was changed");
        await Expect(page.Locator("#faults")).ToContainTextAsync(new Regex("Line 4.*nowhere"));
        await Expect(page.Locator("#gutter .bad")).ToHaveTextAsync("4");
        await Browser.ExpectAccessibleAsync(page);
        Assert.Equal(Lights, File.ReadAllText(daemon.GrammarPath));
        Assert.Equal("Lights", (string)(await daemon.CallAsync("GET", "state"))["intents"][0]);

        await SaveAsync(page, Voiced.MoveGrammar, "Saved");
        await SaveAsync(otherTab, ArmGrammar, "saved elsewhere");
        Assert.Equal(Voiced.MoveGrammar, File.ReadAllText(daemon.GrammarPath));

        await GoToAsync("Listen");
        await PressAsync("Use this browser’s microphone");
        await Expect(page.Locator("#words")).ToContainTextAsync("go");
        await Expect(page.Locator("#results")).ToContainTextAsync("Move · direction: forward · distance: 10");
        await PressAsync("Stop using this browser’s microphone");
        await Browser.ExpectAccessibleAsync(page);

        await GoToAsync("Commands");
        await PressAsync("Restore last version");
        await Expect(page.Locator("#grammar")).ToHaveValueAsync(Lights);
        Assert.Equal(Lights, File.ReadAllText(daemon.GrammarPath));
    }

    [Fact]
    public async Task The_grammar_and_the_microphones_are_fetched_when_they_are_wanted()
    {
        using var microphone = VirtualMicrophone.Start();
        daemon = new RunningDaemon();
        await daemon.StartAsync(daemon.Command("--input", "default").Hearing(microphone));
        page = await browser.OpenAsync(daemon.Address, "listen");
        await Expect(page.Locator("#microphone option")).ToHaveTextAsync([new Regex("^As in the settings")]);
        await Expect(page.Locator("#view-listen .samples li").First).ToBeVisibleAsync();
        string requests = await page.EvaluateAsync<string>("performance.getEntriesByType('resource').map(each => each.name).join()");
        Assert.Contains("api/samples", requests);
        Assert.DoesNotMatch("api/(grammar|microphones)", requests);

        await PressAsync("Find other microphones");
        await page.GetByLabel("The daemon’s microphone").SelectOptionAsync(VirtualMicrophone.Name);
        await daemon.WaitForStateAsync(state => (string)state["input"] == VirtualMicrophone.Name);
        await Expect(page.Locator("#microphone")).ToHaveValueAsync(VirtualMicrophone.Name);

        await GoToAsync("Commands");
        await Expect(page.Locator("#grammar")).ToHaveValueAsync(Voiced.MoveGrammar);
    }

    [Fact]
    public async Task Teaching_records_checks_adapts_and_undoes_and_obeys_no_prompt()
    {
        await OpenAsync("teach", "intents: {Move: {data: [{sentences: [go forward ten meters]}]}}");
        await PressAsync("Record");
        await PressAsync("Stop");
        await Expect(page.Locator("#takes")).ToContainTextAsync("silent");

        // The microphone is lent only once the recording has begun, so that all its speech falls within the take.
        await PressAsync("Record");
        await PressAsync("Use this browser’s microphone");
        await page.WaitForFunctionAsync("() => document.getElementById('take-level').value > -35");
        await Task.Delay(TimeSpan.FromSeconds(2.5));
        await PressAsync("Stop using this browser’s microphone");
        await PressAsync("Stop");
        await Expect(page.Locator("#takes li")).ToHaveTextAsync([new Regex("^Good")]);
        Assert.DoesNotContain(await daemon.Broker.CatchUpAsync(), message => message.Topic.EndsWith("/command", StringComparison.Ordinal));

        foreach (string speed in (string[])["0.9", "1", "1.1"])
        {
            string take = await Voiced.ConvertGoForwardAsync(daemon.Folder.PathOf($"{speed}.wav"), effects: $"speed {speed}");
            await daemon.CallAsync("POST", "takes?text=go forward ten meters", File.ReadAllBytes(take));
        }

        await page.ReloadAsync();
        await PressAsync("Adapt");
        await Expect(page.Locator("#adaptation")).ToContainTextAsync(new Regex(@"before\d+%After\d+%.*adapted model is in use"));
        await Browser.ExpectAccessibleAsync(page);
        await PressAsync("Undo");
        await daemon.WaitForStateAsync(state => state["model"] is null);

        IDownload export = await page.RunAndWaitForDownloadAsync(() => page.GetByText("Export as a corpus").ClickAsync());
        Assert.Equal(4, (int)(await daemon.CallAsync("PUT", "corpora/mine", File.ReadAllBytes(await export.PathAsync())))["recordings"]);
        await PressAsync("Delete all");
        await Expect(page.GetByText("No takes yet")).ToBeVisibleAsync();
        Assert.Empty(Directory.GetFiles(daemon.Folder.PathOf("state/console@default/takes")));
    }

    [Fact]
    public async Task Training_runs_to_its_report_and_the_model_is_put_to_use()
    {
        await OpenAsync("train");
        await page.Locator("#corpus-file").SetInputFilesAsync(Payload($"{Markup}.zip", Uploads.Book(speaker: Markup)));
        await Expect(page.Locator("#training .notice")).ToHaveTextAsync($"{Markup} has 5 recordings.");
        await page.GetByLabel("Front end").SelectOptionAsync("mfcc");
        await page.GetByLabel("The model’s name").FillAsync($"книга {Markup}");
        await page.Locator("#start").ClickAsync();

        await daemon.WaitForStateAsync(state => (string)state["job"]?["status"] is not (null or "running"));
        await Expect(page.Locator("#train-job")).ToContainTextAsync("Finished");
        await Expect(page.Locator("#report")).ToContainTextAsync($"Report on книга {Markup}");
        await Expect(page.Locator("#report .series")).ToHaveCountAsync(2);
        await Expect(page.Locator("#report")).ToContainTextAsync("Commonest confusions");
        await PressAsync($"Use: книга {Markup}");
        await Expect(page.Locator("#models")).ToContainTextAsync("In use");
        await Expect(page.Locator("main img")).ToHaveCountAsync(0);
        await Browser.ExpectAccessibleAsync(page);
    }

    [Fact]
    public async Task Markup_in_names_stays_text_and_a_daemon_that_is_gone_is_reported()
    {
        await OpenAsync("commands", "intents: {Call: {data: [{sentences: ['call {contact}']}]}, Stop: {data: [{sentences: [stop]}]}}\n"
            + "lists: {contact: {values: []}}");
        byte[] contacts = Encoding.UTF8.GetBytes("Name,Phone\n<b>Ann</b>,555\n");
        await page.Locator("#contacts-file").SetInputFilesAsync(Payload($"{Markup}.csv", contacts));
        await Expect(page.Locator("#contacts-text")).ToHaveTextAsync($"From {Markup}.csv");
        await daemon.CallAsync("POST", "match?publish", """{"text":"call <b>Ann</b>"}""");
        await daemon.CallAsync("POST", "match?publish", $$"""{"text":"{{Markup}} മലയാളം"}""");

        await Expect(page.Locator("#results")).ToContainTextAsync($"{Markup} മലയാളം");
        await Expect(page.Locator("#messages")).ToContainTextAsync("<b>Ann</b>");
        await Expect(page.Locator("main img, main b")).ToHaveCountAsync(0);

        await daemon.Process.SignalAsync("TERM");
        await Expect(page.GetByText("The daemon cannot be reached. Check")).ToBeVisibleAsync();
        await Browser.ExpectAccessibleAsync(page);
        Assert.Equal(0, (await daemon.Process.WaitForExitAsync()).ExitCode);
    }

    [Fact]
    public async Task Over_HTTPS_the_page_asks_for_the_token_and_shows_nothing_without_it()
    {
        const string Token = "0123456789abcdef";
        daemon = new RunningDaemon();
        await daemon.StartAsync("--console-token-file", daemon.Folder.Write("token", $"{Token}\r\n"), "--console-certificate", "make");
        page = await browser.OpenAsync(daemon.Address, "commands");
        Assert.Equal("https", daemon.Address.Scheme);

        await page.GetByLabel("Token").FillAsync("a guess");
        await PressAsync("Open the console");
        await Expect(page.Locator("#sign-in .notice")).ToContainTextAsync("missing or wrong");
        await Expect(page.Locator("#grammar")).ToHaveValueAsync("");
        await Browser.ExpectAccessibleAsync(page);

        await page.GetByLabel("Token").FillAsync(Token);
        await PressAsync("Open the console");
        await Expect(page.Locator("#grammar")).ToHaveValueAsync(Voiced.MoveGrammar);
    }

    [Fact]
    public async Task A_page_of_another_origin_can_neither_command_nor_listen()
    {
        await OpenAsync("listen");

        // The same server under another name is another origin. Its policy is lifted, as a foreign page would have none.
        var elsewhere = new UriBuilder(daemon.Address) { Host = "localhost", Path = "elsewhere" }.Uri;
        await page.RouteAsync($"{elsewhere}", route => route.FulfillAsync(new() { ContentType = "text/html", Body = "<p>Elsewhere" }));
        await page.GotoAsync($"{elsewhere}");
        string socket = await page.EvaluateAsync<string>(
            """
            async console => {
              const body = JSON.stringify({ text: "go forward ten meters" });
              await fetch(`${console}api/match?publish`, { method: "POST", mode: "no-cors", body }).catch(() => null);
              const socket = new WebSocket(`${console.replace("http", "ws")}api/events`);
              return new Promise(resolve => [socket.onopen, socket.onerror] = [() => resolve("open"), () => resolve("refused")]);
            }
            """,
            $"{daemon.Address}");

        await daemon.CallAsync("POST", "match?publish", """{"text":"go backward one meter"}""");
        Assert.Equal("refused", socket);
        Assert.Contains("backward", (await daemon.Broker.WaitForAsync("voiced/default/command")).Payload);
    }

    private static FilePayload Payload(string name, byte[] content) =>
        new() { Name = name, MimeType = "application/octet-stream", Buffer = content };

    private static async Task SaveAsync(IPage tab, string grammar, string notice)
    {
        await tab.Locator("#grammar").FillAsync(grammar);
        await tab.Locator("#save").ClickAsync();
        await Expect(tab.Locator("#view-commands .notice").First).ToContainTextAsync(notice);
    }

    private async Task OpenAsync(string view, string grammar = Voiced.MoveGrammar)
    {
        daemon = new RunningDaemon(grammar);
        await daemon.StartAsync();
        page = await browser.OpenAsync(daemon.Address, view);
        await Expect(page.Locator("#status")).ToHaveTextAsync("Listening");
        await Expect(page.Locator("#grammar")).ToHaveValueAsync(view == "commands" ? grammar : "");
    }

    private Task PressAsync(string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).ClickAsync();

    private Task GoToAsync(string view) => page.GetByRole(AriaRole.Link, new() { Name = view, Exact = true }).ClickAsync();
}
