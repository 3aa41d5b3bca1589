using System.IO.Compression;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;
using static Microsoft.Playwright.Assertions;

namespace VoiceDaemon.Web.Tests;

public sealed class HistoryViewTests(Browser browser) : PageTest(browser)
{
    [Fact]
    public async Task A_near_miss_is_explained_and_one_press_makes_it_a_take_a_pronunciation_or_a_test()
    {
        using var recordings = new TemporaryFolder();
        const string Grammar = "intents: {Move: {minimum_confidence: 0.95, data: [{sentences: [go forward tin meters]}]}}";
        await OpenAsync("history", Grammar, "--input", "-", "--record-directory", recordings.Path);
        byte[] speech = [.. File.ReadAllBytes(Voiced.GoForwardRecording), .. new byte[64000]];
        await Daemon.Process.Input.WriteAsync(speech);
        await Daemon.Process.Input.FlushAsync();

        ILocator entry = Page.Locator("#entries > li").Last;
        await Expect(entry).ToContainTextAsync(new Regex("Rejected.*Too unsure.*95% needed.*was “tin”, against “ten”.*Play"));
        await Browser.ExpectAccessibleAsync(Page);

        await entry.GetByText("Add the pronunciation").ClickAsync();
        await SeeAsync("“tin” may now sound like “ten”");
        await entry.GetByLabel("What was said").FillAsync("go forward tin meters");
        await entry.GetByText("Learn from it").ClickAsync();
        await SeeAsync("It is among the takes now");
        await entry.GetByText("Make a test").ClickAsync();
        await SeeAsync("Added a test that this gives Move.");

        IDownload cases = await Page.RunAndWaitForDownloadAsync(() => Page.Locator("#case-actions a").ClickAsync());
        ZipFile.ExtractToDirectory(await cases.PathAsync(), Daemon.Folder.PathOf("cases"));
        Outcome tested = await Voiced.RunAsync("test", "--grammar", Daemon.GrammarPath, Daemon.Folder.PathOf("cases/cases.tsv"));
        Assert.Equal(["1 passed, 0 failed"], tested.Output);
    }
}
