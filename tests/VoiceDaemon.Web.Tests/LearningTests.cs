using System.Text.RegularExpressions;
using Microsoft.Playwright;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;
using static Microsoft.Playwright.Assertions;

namespace VoiceDaemon.Web.Tests;

public sealed class LearningTests(Browser browser) : PageTest(browser)
{
    private const string Digits = "/usr/share/asterisk/sounds/en_US_f_Allison/digits";

    private static readonly string[] Numbers = ["one", "two", "three", "four", "five"];

    [Fact]
    public async Task Teaching_records_checks_adapts_and_undoes_and_obeys_no_prompt()
    {
        await OpenAsync("teach", "intents: {Move: {data: [{sentences: [go forward ten meters]}]}}");
        await PressAsync("Record");
        await PressAsync("Stop");
        await Expect(Page.Locator("#takes")).ToContainTextAsync("silent");

        // The microphone is lent only once the recording has begun, so that all its speech falls within the take.
        await PressAsync("Record");
        await PressAsync("Use this browser’s microphone");
        await Page.WaitForFunctionAsync("() => document.getElementById('take-level').value > -35");
        await Task.Delay(TimeSpan.FromSeconds(2.5));
        await PressAsync("Stop using this browser’s microphone");
        await PressAsync("Stop");
        await Expect(Page.Locator("#takes li")).ToHaveTextAsync([new Regex("^Good")]);
        Assert.DoesNotContain(await Daemon.Broker.CatchUpAsync(), message => message.Topic.EndsWith("/command", StringComparison.Ordinal));

        foreach (string speed in (string[])["0.9", "1", "1.1"])
        {
            string take = await Voiced.ConvertGoForwardAsync(Daemon.Folder.PathOf($"{speed}.wav"), effects: $"speed {speed}");
            await Daemon.CallAsync("POST", "takes?text=go forward ten meters", File.ReadAllBytes(take));
        }

        await Page.ReloadAsync();
        await PressAsync("Adapt");
        await Expect(Page.Locator("#adaptation")).ToContainTextAsync(new Regex(@"before\d+%After\d+%.*adapted model is in use"));
        await Browser.ExpectAccessibleAsync(Page);
        byte[] first = await Daemon.Http.GetByteArrayAsync("api/models/adapted");

        await PressAsync("Adapt");
        await Daemon.ExpectRefusalAsync(409, "A job is using this", "DELETE", "takes");
        await SeeAsync("no better, so the earlier adaptation stays");
        await SeeAsync("The model in use: adapted to your takes.");
        Assert.Equal(first, await Daemon.Http.GetByteArrayAsync("api/models/adapted"));
        Assert.Empty(Directory.GetFileSystemEntries(Daemon.Folder.PathOf("state/console@default/scratch")));

        await PressAsync("Undo");
        await Daemon.WaitForStateAsync(state => state["model"] is null);

        await PressAsync("Delete the adapted model");
        await Expect(Page.Locator("#delete-adapted")).ToBeHiddenAsync();
        await Daemon.ExpectRefusalAsync(404, "no such model", "GET", "models/adapted");

        IDownload export = await Page.RunAndWaitForDownloadAsync(() => Page.GetByText("Export as a corpus").ClickAsync());
        Assert.Equal(4, (int)(await Daemon.CallAsync("PUT", "corpora/mine", File.ReadAllBytes(await export.PathAsync())))["recordings"]);
        await PressAsync("Delete all");
        await Expect(Page.GetByText("No takes yet")).ToBeVisibleAsync();
        Assert.Empty(Directory.GetFiles(Daemon.Folder.PathOf("state/console@default/takes")));
    }

    [Fact]
    public async Task Training_runs_to_its_report_and_the_model_is_put_to_use()
    {
        await OpenAsync("train");
        await Page.Locator("#corpus-file").SetInputFilesAsync(Payload($"{Markup}.zip", Uploads.Book(speaker: Markup)));
        await Expect(Page.Locator("#training .notice")).ToHaveTextAsync($"{Markup} has 5 recordings.");
        await Page.GetByLabel("Front end").SelectOptionAsync("mfcc");
        await Page.GetByLabel("The model’s name").FillAsync($"книга {Markup}");
        await Page.Locator("#start").ClickAsync();

        await Daemon.WaitForStateAsync(state => (string)state["job"]?["status"] is not (null or "running"));
        await Expect(Page.Locator("#train-job")).ToContainTextAsync("Finished");
        await Expect(Page.Locator("#report")).ToContainTextAsync($"Report on книга {Markup}");
        await Expect(Page.Locator("#report .series")).ToHaveCountAsync(2);
        await Expect(Page.Locator("#report")).ToContainTextAsync("Commonest confusions");
        await PressAsync($"Use: книга {Markup}");
        await Expect(Page.Locator("#models")).ToContainTextAsync("In use");
        Assert.Matches("this model obeyed 0 of 1 command.*then in use obeyed 1", Assert.Single(Browser.Dialogs));
        await Expect(Page.Locator("#report")).ToContainTextAsync("Trained on 4 recordings");
        await PressAsync($"Delete: книга {Markup}");
        await SeeAsync("The daemon is using this model");
        await Expect(Page.Locator("main img")).ToHaveCountAsync(0);
        await Browser.ExpectAccessibleAsync(Page);
    }

    [Fact]
    public async Task A_take_is_good_only_if_it_holds_its_prompt_and_prompts_follow_the_grammar()
    {
        await OpenAsync("teach", "intents: {Stop: {data: [{sentences: [stop]}]}}");
        var random = new Random(1);
        float[] hiss = [.. Enumerable.Range(0, 32000).Select(_ => (random.NextSingle() - 0.5f) / 10)];
        (string Text, string Path)[] takes =
        [
            ("stop", WaveFile.Write(Daemon.Folder.PathOf("hiss.wav"), hiss, 16000)),
            ("stop", $"{Digits}/6.wav"),
            ("go forward two meters", await Voiced.ConvertGoForwardAsync(Daemon.Folder.PathOf("ten.wav"))),
            ("six", $"{Digits}/6.wav"),
        ];
        foreach (var (text, path) in takes)
        {
            await Daemon.CallAsync("POST", $"takes?text={text}", File.ReadAllBytes(path));
        }

        File.WriteAllText(Daemon.GrammarPath, "wake_phrases: hey robot\nintents: {Stop: {data: [{sentences: [halt]}]}}");

        await Expect(Page.Locator("#prompt")).ToHaveTextAsync("hey robot");
        await PressAsync("Skip");
        await Expect(Page.Locator("#prompt")).ToHaveTextAsync("hey robot halt");
        await Expect(Page.Locator("#takes .pill")).ToHaveTextAsync(["Good", "Not used", "Not used", "Not used"]);
        await Expect(Page.Locator("#takes")).ToContainTextAsync("does not sound like \"two\"");
    }

    [Fact]
    public async Task An_adaptation_that_cannot_be_tested_is_not_used()
    {
        await OpenAsync("teach");
        foreach (var (index, word) in Numbers.Index())
        {
            await Daemon.CallAsync("POST", $"takes?text={word}", File.ReadAllBytes($"{Digits}/{index + 1}.wav"));
        }

        await Page.ReloadAsync();
        await PressAsync("Adapt");

        await SeeAsync("No take is left to test on");
        Assert.Null((await Daemon.CallAsync("GET", "state"))["model"]);
    }

    [Fact]
    public async Task A_few_words_give_a_model_that_obeys_another_voice_although_a_kill_cut_the_training_short()
    {
        await OpenAsync("train", "intents: {Digit: {data: [{sentences: ['{1..5:digit}']}]}}");
        var recordings =
            from number in Numbers.Index()
            from voice in (string[])["en-us", "en-gb", "en-us+f3", "en-gb+m3"]
            select ($"{number.Item}/{voice}/1.wav", Speak(number.Item, voice));
        await Daemon.CallAsync("PUT", "corpora/few", Uploads.Zip([.. recordings]));
        await Daemon.CallAsync("POST", "training", """{"corpus":"few","language":"en","model":"mine"}""");
        await Daemon.WaitForStateAsync(state => (string)state["job"]["stage"] != "Starting");

        await RestartAsync("train");
        await SeeAsync("A restart cut this short, and it has resumed");
        await PressAsync("Delete this corpus");
        await SeeAsync("A job is using this");
        await Daemon.WaitForStateAsync(state => (string)state["job"]["status"] != "running");
        await Expect(Page.Locator("#report")).ToContainTextAsync("As the daemon hears, with its own commands");
        await Daemon.CallAsync("PATCH", "state", """{"model":"mine"}""");

        foreach (int digit in Enumerable.Range(1, 5))
        {
            var heard = await Daemon.CallAsync("POST", "recognize", File.ReadAllBytes($"{Digits}/{digit}.wav"));
            Assert.Equal(digit, (int?)heard["results"][0]["slots"]["digit"]);
        }

        Assert.False(Directory.Exists(Daemon.Folder.PathOf("state/console@default/training")));
    }

    [Fact]
    public async Task An_upload_lists_what_cannot_be_used_in_the_users_own_terms()
    {
        await OpenAsync("train");
        byte[] speech = File.ReadAllBytes($"{Digits}/1.wav");
        byte[] zip = Uploads.Zip(
            (@"mine\ann\1.wav", speech), (@"mine\ann\1.txt", [.. "one"u8]), (@"mine\ann\2.wav", [1, 2]), (@"mine\ann\2.txt", [.. "two"u8]),
            (@"mine\ben\3.wav", speech), ("__MACOSX/mine/x.wav", [0]));

        await Page.Locator("#corpus-file").SetInputFilesAsync(Payload("mine.zip", zip));
        await Expect(Page.Locator("#training > .notice")).ToHaveTextAsync(
            new Regex(@"^mine has 1 recording\.\n2 more cannot be used:\nann/2\.wav: [^/]*\nben/3\.wav: there is no \.txt beside it$"));

        await Page.Locator("#corpus-file").SetInputFilesAsync(Payload("a.zip", Uploads.Zip(Uploads.Manifest("a.tsv", ["a.wav\t\t\tgo"]))));
        await SeeAsync("a.tsv:2: there is no recording 'a.wav'");

        await Page.GetByLabel("Language code").FillAsync("xx");
        await Page.GetByLabel("The model’s name").FillAsync("new");
        await Page.Locator("#start").ClickAsync();
        await Expect(Page.Locator("#train-job [role=status]"))
            .ToHaveTextAsync("Failed: There is no built-in lexicon for the language 'xx'.");

        await Page.GetByText("How to lay a corpus out").ClickAsync();
        IDownload template = await Page.RunAndWaitForDownloadAsync(() => Page.GetByText("Download a template").ClickAsync());
        byte[] filled = Uploads.Zip(("list.tsv", File.ReadAllBytes(await template.PathAsync())), ("ann/1.wav", speech));
        Assert.Equal(1, (int)(await Daemon.CallAsync("PUT", "corpora/filled", filled))["recordings"]);
        await Browser.ExpectAccessibleAsync(Page);
    }

    private byte[] Speak(string word, string voice)
    {
        Tool.Run("espeak-ng", "-v", voice, "-w", Daemon.Folder.PathOf("said.wav"), word);
        return File.ReadAllBytes(Daemon.Folder.PathOf("said.wav"));
    }
}
