using System.Text.RegularExpressions;
using Microsoft.Playwright;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;
using static Microsoft.Playwright.Assertions;

namespace VoiceDaemon.Web.Tests;

public sealed class PageTests(Browser browser) : PageTest(browser)
{
    // The recorded sentence, worded as a command of the arm.
    private const string ArmGrammar = """
        intents:
          RotateJoint:
            data:
              - sentences: ["go forward {1..20:degrees} meters"]
                slots: {joint: elbow, direction: up}
        """;

    [Fact]
    public async Task A_spoken_command_moves_the_arm_through_the_broker()
    {
        await OpenAsync("devices", ArmGrammar);
        string before = await Page.Locator("#arm-elbow").GetAttributeAsync("style");

        await PressAsync("Use this browser’s microphone");

        await Expect(Page.Locator("#arm-state")).ToContainTextAsync(new Regex(@"elbow -\d+0°"));
        await PressAsync("Stop using this browser’s microphone");
        Assert.NotEqual(before, await Page.Locator("#arm-elbow").GetAttributeAsync("style"));
        Assert.Contains("\"degrees\":10", (await Daemon.Broker.WaitForAsync("voiced/default/command")).Payload);
        await Browser.ExpectAccessibleAsync(Page);
    }

    [Fact]
    public async Task A_newcomer_drives_the_shipped_profiles_by_pressing_and_typing()
    {
        await OpenAsync("devices");
        await PressAsync("Try the robot arm");
        await Page.Locator("#view-devices .samples").GetByText(new Regex("(unlock|enable) the")).First.ClickAsync();
        await Expect(Page.Locator("#view-devices .question")).ToHaveTextAsync("Unlock the arm?");
        await Daemon.CallAsync("POST", "match?publish", """{"text":"yes"}""");
        await Expect(Page.Locator("#arm-state")).ToContainTextAsync("Ready");

        await PressAsync("Try the dialer");
        await Expect(Page.Locator("#trial")).ToContainTextAsync("dialer");
        await GoToAsync("Listen");
        foreach (var (sentence, shown) in new[] { ("dial 5 5 0 1", "Waiting for your answer"), ("yes", "Calling") })
        {
            await Page.GetByLabel("A sentence").FillAsync(sentence);
            await Page.Keyboard.PressAsync("Enter");
            await Expect(Page.Locator("#phone-title")).ToHaveTextAsync(shown);
        }

        await Expect(Page.Locator("#phone-detail")).ToHaveTextAsync("5501");
    }

    [Fact]
    public async Task An_edit_is_heard_with_no_restart_and_a_broken_or_stale_one_changes_nothing()
    {
        const string Lights = "intents: {Lights: {data: [{sentences: [switch on the kitchen lights]}]}}";
        await OpenAsync("commands", Lights);
        IPage otherTab = await Browser.OpenAsync(Daemon.Address, "commands");
        await Expect(otherTab.Locator("#grammar")).ToHaveValueAsync(Lights);

        await SaveAsync(Page, "intents:\n  Move:\n    data:\n      - sentences: [\"go {nowhere}\"]\n", "Nothing was changed");
        await Expect(Page.Locator("#faults")).ToContainTextAsync(new Regex("Line 4.*nowhere"));
        await Expect(Page.Locator("#gutter .bad")).ToHaveTextAsync("4");
        await Browser.ExpectAccessibleAsync(Page);
        Assert.Equal(Lights, File.ReadAllText(Daemon.GrammarPath));
        Assert.Equal("Lights", (string)(await Daemon.CallAsync("GET", "state"))["intents"][0]);

        await SaveAsync(Page, Voiced.MoveGrammar, "Saved");
        await SaveAsync(otherTab, ArmGrammar, "saved elsewhere");
        Assert.Equal(Voiced.MoveGrammar, File.ReadAllText(Daemon.GrammarPath));

        await GoToAsync("Listen");
        await PressAsync("Use this browser’s microphone");
        await Expect(Page.Locator("#words")).ToContainTextAsync("go");
        await Expect(Page.Locator("#results")).ToContainTextAsync("Move · direction: forward · distance: 10");
        await PressAsync("Stop using this browser’s microphone");
        await Browser.ExpectAccessibleAsync(Page);

        await GoToAsync("Commands");
        await Page.Locator("#restore").DblClickAsync(new() { Delay = 200 });
        await SeeAsync("The last version is back");
        await Expect(Page.Locator("#grammar")).ToHaveValueAsync(Lights);
        Assert.Equal(Lights, File.ReadAllText(Daemon.GrammarPath));
    }

    [Fact]
    public async Task The_grammar_and_the_microphones_are_fetched_when_they_are_wanted()
    {
        using var microphone = VirtualMicrophone.Start();
        Daemon = new RunningDaemon();
        await Daemon.StartAsync(Daemon.Command("--input", "default").Hearing(microphone));
        Page = await Browser.OpenAsync(Daemon.Address, "listen");
        await Expect(Page.Locator("#microphone option")).ToHaveTextAsync([new Regex("^As in the settings")]);
        await Expect(Page.Locator("#view-listen .samples li").First).ToBeVisibleAsync();
        string requests = await Page.EvaluateAsync<string>("performance.getEntriesByType('resource').map(each => each.name).join()");
        Assert.Contains("api/samples", requests);
        Assert.DoesNotMatch("api/(grammar|microphones)", requests);

        await PressAsync("Find other microphones");
        await Page.GetByLabel("The daemon’s microphone").SelectOptionAsync(VirtualMicrophone.Name);
        await Daemon.WaitForStateAsync(state => (string)state["input"] == VirtualMicrophone.Name);
        await Expect(Page.Locator("#microphone")).ToHaveValueAsync(VirtualMicrophone.Name);

        await GoToAsync("Commands");
        await Expect(Page.Locator("#grammar")).ToHaveValueAsync(Voiced.MoveGrammar);
    }

    [Fact]
    public async Task Markup_in_names_stays_text_and_a_daemon_that_is_gone_is_reported()
    {
        await OpenAsync("commands", "intents: {Call: {data: [{sentences: ['call {contact}']}]}, Stop: {data: [{sentences: [stop]}]}}\n"
            + "lists: {contact: {values: []}}");
        await Page.Locator("#contacts-file").SetInputFilesAsync(Payload($"{Markup}.csv", "Name,Phone\n<b>Ann</b>,555\n"));
        await Expect(Page.Locator("#contacts-text")).ToHaveTextAsync($"1 contact from {Markup}.csv.");
        await Daemon.CallAsync("POST", "match?publish", """{"text":"call <b>Ann</b>"}""");
        await Daemon.CallAsync("POST", "match?publish", $$"""{"text":"{{Markup}} മലയാളം"}""");

        await Expect(Page.Locator("#results")).ToContainTextAsync($"{Markup} മലയാളം");
        await Expect(Page.Locator("#messages")).ToContainTextAsync("<b>Ann</b>");
        await Expect(Page.Locator("main img, main b")).ToHaveCountAsync(0);

        await Daemon.Process.SignalAsync("TERM");
        await Expect(Page.GetByText("The daemon cannot be reached. Check")).ToBeVisibleAsync();
        await Browser.ExpectAccessibleAsync(Page);
        Assert.Equal(0, (await Daemon.Process.WaitForExitAsync()).ExitCode);
    }

    [Fact]
    public async Task Over_HTTPS_the_page_asks_for_the_token_and_shows_nothing_without_it()
    {
        const string Token = "0123456789abcdef";
        Daemon = new RunningDaemon();
        await Daemon.StartAsync("--console-token-file", Daemon.Folder.Write("token", $"{Token}\r\n"), "--console-certificate", "make");
        Page = await Browser.OpenAsync(Daemon.Address, "commands");
        Assert.Equal("https", Daemon.Address.Scheme);

        await Page.GetByLabel("Token").FillAsync("a guess");
        await PressAsync("Open the console");
        await Expect(Page.Locator("#sign-in .notice")).ToContainTextAsync("missing or wrong");
        await Expect(Page.Locator("#grammar")).ToHaveValueAsync("");
        await Browser.ExpectAccessibleAsync(Page);

        await Page.GetByLabel("Token").FillAsync(Token);
        await PressAsync("Open the console");
        await Expect(Page.Locator("#grammar")).ToHaveValueAsync(Voiced.MoveGrammar);
    }

    [Fact]
    public async Task A_page_of_another_origin_can_neither_command_nor_listen()
    {
        await OpenAsync("listen");

        // The same server under another name is another origin. Its policy is lifted, as a foreign page would have none.
        var elsewhere = new UriBuilder(Daemon.Address) { Host = "localhost", Path = "elsewhere" }.Uri;
        await Page.RouteAsync($"{elsewhere}", route => route.FulfillAsync(new() { ContentType = "text/html", Body = "<p>Elsewhere" }));
        await Page.GotoAsync($"{elsewhere}");
        string socket = await Page.EvaluateAsync<string>(
            """
            async console => {
              const body = JSON.stringify({ text: "go forward ten meters" });
              await fetch(`${console}api/match?publish`, { method: "POST", mode: "no-cors", body }).catch(() => null);
              const socket = new WebSocket(`${console.replace("http", "ws")}api/events`);
              return new Promise(resolve => [socket.onopen, socket.onerror] = [() => resolve("open"), () => resolve("refused")]);
            }
            """,
            $"{Daemon.Address}");

        await Daemon.CallAsync("POST", "match?publish", """{"text":"go backward one meter"}""");
        Assert.Equal("refused", socket);
        Assert.Contains("backward", (await Daemon.Broker.WaitForAsync("voiced/default/command")).Payload);
    }

    private static async Task SaveAsync(IPage tab, string grammar, string notice)
    {
        await tab.Locator("#grammar").FillAsync(grammar);
        await tab.Locator("#save").ClickAsync();
        await Expect(tab.Locator("#view-commands .notice").First).ToContainTextAsync(notice);
    }
}
