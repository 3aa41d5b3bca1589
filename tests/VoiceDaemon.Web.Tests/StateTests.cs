using System.Text.RegularExpressions;
using VoiceDaemon.TestSupport.Programs;
using static Microsoft.Playwright.Assertions;

namespace VoiceDaemon.Web.Tests;

/// <summary>What the page shows is what the daemon would do.</summary>
public sealed class StateTests(Browser browser) : PageTest(browser)
{
    private const string Contacts = "Name,Phone\nJosé García,555 0101\nJosé Lima,555 0102\n王伟,555 0103\nNo Number,ask him\n";

    [Fact]
    public async Task A_frozen_daemon_is_unreachable_and_what_was_pressed_meanwhile_never_happens()
    {
        await OpenAsync("listen", Voiced.MoveGrammar, "--command-expiry", "2");
        await Expect(Page.Locator("#view-listen .samples li").First).ToBeVisibleAsync();

        await Daemon.Process.SignalAsync("STOP");
        await Page.Locator("#view-listen .samples button").First.ClickAsync();
        await Expect(Page.Locator("#status")).ToHaveTextAsync("Unreachable");
        await Expect(Page.Locator("#typing ~ .notice")).ToHaveTextAsync("The daemon cannot be reached.");
        await Daemon.Process.SignalAsync("CONT");

        await Expect(Page.Locator("#unreachable")).ToBeHiddenAsync();
        Daemon.Http.DefaultRequestHeaders.Add("Voiced-Sent", "0");
        await Daemon.ExpectRefusalAsync(408, "too late", "PATCH", "state", """{"muted":true}""");
        await TypeAsync("go forward one meter");
        await Expect(Page.Locator("#results li").First).ToContainTextAsync(new Regex("Dropped.*one meter.*too old"));
        Assert.DoesNotContain(await Daemon.Broker.CatchUpAsync(), message => message.Topic.EndsWith("/command", StringComparison.Ordinal));
    }

    [Fact]
    public async Task It_says_why_it_cannot_hear_and_an_abandoned_take_ends_at_once()
    {
        await OpenAsync("teach");
        await Expect(Page.Locator("#status")).ToHaveTextAsync("No microphone");
        await SeeAsync("until you lend it this browser’s");
        await PressAsync("Use this browser’s microphone");
        await Expect(Page.Locator("#status")).ToHaveTextAsync("Listening");

        await PressAsync("Record");
        await Expect(Page.Locator("#status")).ToHaveTextAsync("Not obeying");
        await Page.ReloadAsync();
        await PressAsync("Use this browser’s microphone");

        await Expect(Page.Locator("#status")).ToHaveTextAsync("Listening");
        await Daemon.ExpectRefusalAsync(404, "no recording under way", "POST", "recording/finish");
    }

    [Fact]
    public async Task Contacts_are_kept_whatever_the_grammar_and_a_question_shows_its_own_answers_until_the_profile_changes()
    {
        await OpenAsync("commands");
        await Page.Locator("#contacts-file").SetInputFilesAsync(Payload("old.csv", "Name,Phone\nAnn,555\n"));
        await SeeAsync("Imported 1 contact.");
        await Page.Locator("#contacts-file").SetInputFilesAsync(Payload("mine.csv", Contacts));
        await SeeAsync("Imported 3 contacts.");
        Assert.Equal(["Replace the contacts from old.csv with those in mine.csv?"], Browser.Dialogs);

        await RestartAsync("commands", "--grammar", Daemon.Folder.Write("other.yaml", Voiced.MoveGrammar));
        await Expect(Page.Locator("#contacts li")).ToHaveTextAsync(
            [new Regex("王伟.*Cannot be called"), new("^mine.csv:5: .*Left out"), new("José García5550101"), new("José Lima")]);
        await Browser.ExpectAccessibleAsync(Page);

        await Daemon.CallAsync("PATCH", "state", """{"profile":"phone"}""");
        var named = await Daemon.CallAsync("POST", "match", """{"text":"call jose lima"}""");
        Assert.Equal("José Lima", (string)named["results"][0]["slots"]["name"]);

        await Daemon.CallAsync("PATCH", "state", """{"profile":"dialer"}""");
        await GoToAsync("Listen");
        await TypeAsync("call Jose");
        await SeeAsync("Which one? 1: José García");
        await Expect(Page.Locator("#view-listen .samples li")).ToHaveTextAsync(
            [new Regex("one|first"), new("two|second"), new("^no"), new("cancel|never")]);
        await Page.Locator("#view-listen .samples button").Nth(1).ClickAsync();
        await SeeAsync("Call José Lima");

        await PressAsync("Back to my commands");
        await Expect(Page.Locator("#view-listen .question")).ToBeEmptyAsync();
        await TypeAsync("yes");
        Assert.DoesNotContain(await Daemon.Broker.CatchUpAsync(), message => message.Topic.EndsWith("/command", StringComparison.Ordinal));
    }

    [Fact]
    public async Task The_arm_follows_the_context_and_a_refused_way_back_is_seen()
    {
        await OpenAsync("devices");
        await PressAsync("Try the robot arm");
        await Expect(Page.Locator("#trial")).ToContainTextAsync("robot-arm");
        await TypeAsync("unlock the arm");
        await TypeAsync("yes");
        await Page.ReloadAsync();
        await Expect(Page.Locator("#arm-state")).ToContainTextAsync("Ready");

        File.WriteAllText(Daemon.GrammarPath, "intents: {A: {data: [{sentences: ['{nothing}']}]}}");
        await PressAsync("Back to my commands");
        await SeeAsync("commands.yaml:1:");
    }

    [Fact]
    public async Task Samples_can_be_said_as_they_are_and_every_view_fits_a_phone()
    {
        await OpenAsync("listen", $"wake_phrases: hey rover\n{Voiced.MoveGrammar}");
        await Expect(Page.Locator("#view-listen .samples li")).ToHaveTextAsync(
            Enumerable.Repeat(new Regex(@"^hey rover go \w+ (one meter|(?!one ).* meters)$"), 6));
        await Expect(Page.Locator("#view-listen .model")).ToHaveTextAsync("The model in use: en, as in the settings.");

        foreach (string view in (string[])["Listen", "History", "Devices", "Commands", "Teach", "Train"])
        {
            await GoToAsync(view);
            await Browser.ExpectAccessibleAsync(Page);
            await Page.SetViewportSizeAsync(320, 560);
            await Page.EvaluateAsync("scrollTo(0, document.body.scrollHeight)");
            await Expect(Page.Locator("#mute")).ToBeInViewportAsync(new() { Ratio = 1 });
            await Expect(Page.Locator("#status")).ToBeInViewportAsync(new() { Ratio = 1 });
            Assert.InRange(
                await Page.EvaluateAsync<int>("Math.max(...[...document.querySelectorAll('h2')].map(h => h.offsetHeight))"), 0, 30);
        }
    }
}
