using System.Text.Json.Nodes;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.EndToEnd.Tests;

public sealed class HistoryTests : SpokenDaemon
{
    private const string Grammar = """
        intents: {Move: {confirm: true, data: [{sentences: ["go forward {1..20:distance} meters"]}]}}
        """;

    private static readonly byte[] GoForward = File.ReadAllBytes(Voiced.GoForwardRecording);

    [Fact]
    public async Task It_outlives_a_kill_holds_no_other_talk_and_explains_replays_exports_and_erases_an_entry()
    {
        string grammar = Folder.Write("a.yaml", Grammar);
        await StartAsync("--grammar", grammar, "--record-directory", Folder.PathOf("heard"));
        await SayAsync("the weather was lovely on sunday");
        await PlayAsync(GoForward);
        await SayAsync("cancel that");
        await PlayAsync(GoForward);
        await SayAsync("yes please");
        string id = (string)(await WaitForAsync("command", "intent", "Move"))["id"];
        using var patience = new CancellationTokenSource(Patience.Limit);
        while (!(await HistoryAsync()).Any(line => line.Contains("delivered")))
        {
            await Task.Delay(100, patience.Token);
        }

        Daemon.Kill();

        JsonNode[] entries = [.. (await HistoryAsync("--json")).Select(line => JsonNode.Parse(line))];
        Assert.Equal(
            ["go forward ten meters", "cancel that", "go forward ten meters", "yes please"], entries.Select(each => $"{each["text"]}"));
        Assert.Equal("""["asked","cancelled"]""", entries[0]["fates"].ToJsonString());
        Assert.Equal((id, """["asked","confirmed","delivered"]"""), ($"{entries[2]["id"]}", entries[2]["fates"].ToJsonString()));
        Assert.Contains("\"reason\":\"unconfirmed\"", File.ReadAllText(Path.ChangeExtension($"{entries[0]["audio"]}", ".json")));
        Assert.Contains(await HistoryAsync("show", id[^8..]), line => line.StartsWith("weakest", StringComparison.Ordinal));

        string narrower = Folder.Write("b.yaml", Grammar.Replace("..20", "..5"));
        Assert.Contains("recording: rejected: a number out of range", (await HistoryAsync("replay", id, "--grammar", narrower))[^1]);

        string table = Folder.Write("cases.tsv", $"path\ttext\tintent\tslots\tcontext\n{(await HistoryAsync("case", id))[0]}\n");
        Assert.Equal(0, (await Voiced.RunAsync("test", "--grammar", grammar, table)).ExitCode);

        await HistoryAsync("erase");
        Assert.Empty(await HistoryAsync("--since", "all"));
        Assert.False(File.Exists($"{entries[0]["audio"]}"));
    }

    [Fact]
    public async Task It_can_be_turned_off()
    {
        await StartAsync("--grammar", Folder.Write("a.yaml", Voiced.MoveGrammar), "--history", "off");
        await PlayAsync(GoForward);
        Daemon.Input.Close();

        Assert.Single((await Daemon.WaitForExitAsync()).Output);
        Assert.Empty(await HistoryAsync());
    }

    private async Task<IReadOnlyList<string>> HistoryAsync(params string[] arguments)
    {
        Outcome outcome = await Voiced.RunAsync(["history", .. arguments, "--state-directory", State]);
        Assert.True(outcome.ExitCode == 0, outcome.Errors);
        return outcome.Output;
    }
}
