using System.Text.Json.Nodes;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Cli.Tests.Commands;

public sealed class EvaluateCommandTests : IDisposable
{
    private const string Reading = "/usr/share/pocketsphinx/test/data/librivox/sense_and_sensibility_01_austen_64kb-0880.wav";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_grammar_is_tested_on_its_commands_and_on_other_talk_and_a_bad_clip_is_named()
    {
        string manifest = await ManifestAsync(
            "go.wav\tann\tm\t[spk] Go forward 10 meters.",
            "go.wav\tann\tm\tgo backward ten meters",
            "go.wav\tann\tm\tgood morning",
            "missing.wav\tann\tm\tgo forward one meter",
            $"{Reading}\tbo\tf\the was not an ill disposed young man");

        Outcome outcome = await Voiced.RunAsync(
            "evaluate", "--corpus", manifest, "--grammar", folder.Write("move.yaml", Voiced.MoveGrammar), "--trn", folder.PathOf("trn"));

        Assert.Equal(1, outcome.ExitCode);
        Assert.Matches(@"list\.tsv:5: .*missing\.wav", outcome.Errors);
        Assert.All(
            [
                @"^backward +forward +1$",
                @"^ann +2 +8 +1 +0 +0 +87\.5% +87\.5% +12\.5% +50\.0% +100\.0%$",
                @"^\(female\) +0 +0 +0 +0 +0 +- +- +- +- +0\.0%$",
                @"^False accepts +50\.00% +\(95% interval 9\.5 to 90\.5\) +1 of 2; ",
            ],
            pattern => Assert.Matches($"(?m){pattern}", string.Join('\n', outcome.Output)));
        Assert.Equal(
            ["go forward ten meters (ann-0001)", "go backward ten meters (ann-0002)"], File.ReadAllLines(folder.PathOf("trn/ref.trn")));
    }

    [Fact]
    public async Task Without_a_grammar_the_words_form_a_loop_and_noise_does_the_same_harm_on_any_threads()
    {
        string manifest = await ManifestAsync(
            "go.wav\tann\t\tgo forward ten meters 語", $"{Reading}\t\t\the was not an ill disposed young man");

        async Task<JsonNode> EvaluateAsync(params string[] options) =>
            JsonNode.Parse(Assert.Single((await Voiced.RunAsync(["evaluate", "--corpus", manifest, "--json", .. options])).Output));

        JsonNode clean = await EvaluateAsync(), noisy = await EvaluateAsync("--noise", "pink", "--snr", "-15", "--jobs", "2");

        Assert.Equal("go forward ten meters", (string)clean["recordings"][0]["heard"]);
        Assert.Equal(13, (int)clean["overall"]["words"]);
        Assert.Contains(clean["confusions"].AsArray(), confusion => (string)confusion["said"] == "語" && confusion["heard"] is null);
        Assert.True((double)noisy["overall"]["word_error"]["percent"] > (double)clean["overall"]["word_error"]["percent"] + 20);
        Assert.Equal($"{noisy}", $"{await EvaluateAsync("--noise", "pink", "--snr", "-15", "--jobs", "1")}");
    }

    [Fact]
    public async Task A_stream_over_talk_is_scored_by_intents_and_slots_and_a_bad_label_is_named()
    {
        await Voiced.ConvertGoForwardAsync(folder.PathOf("go.wav"));
        string manifest = folder.Write("list.tsv", string.Join(
            '\n',
            "path\tspeaker\ttext\tintent\tslots",
            "go.wav\tann\tgo forward ten meters\t\t",
            $"go.wav\tann\t\tMove\t{Voiced.GoForwardSlots}",
            "go.wav\tann\t\tMove\t{\"direction\": \"forward\", \"distance\": 2}",
            "go.wav\tann\t\t-\t",
            "go.wav\tann\t\tMove\tdistance=10",
            "go.wav\tann\t\tFly\t"));

        Outcome outcome = await Voiced.RunAsync(
            "evaluate", "--corpus", manifest, "--grammar", folder.Write("move.yaml", Voiced.MoveGrammar), "--intents", "--stream",
            "--noise", Path.GetDirectoryName(Reading), "--snr", "15",
            "--room", WaveFile.Write(folder.PathOf("room.wav"), [0.9f, 0, 0.2f], 16000));

        Assert.Matches(@"list\.tsv:6: .*no JSON object[^$]*list\.tsv:7: .*no intent 'Fly'", outcome.Errors);
        Assert.All(
            [
                "^Word error .* 0 of 4$", "^Intents right .* 3 of 3$", "^Slots right .* 5 of 6$", "^Commands right .* 2 of 3$",
                "^Commands wrong .* 1 of 3;", "^False accepts .* 1 of 1;", "^Stray commands +0 ",
            ],
            pattern => Assert.Matches($"(?m){pattern}", string.Join('\n', outcome.Output)));
    }

    [Theory]
    [InlineData("--stream --no-reject", "not both")]
    [InlineData("--intents", "--intents needs --grammar")]
    [InlineData("--snr 5", "--snr needs --noise")]
    [InlineData("--noise white --snr 7,5", "--snr must be a number")]
    [InlineData("--reject --no-reject", "not both")]
    public async Task Options_that_make_no_sense_are_wrong_usage(string options, string cause)
    {
        Outcome outcome = await Voiced.RunAsync(["evaluate", "--corpus", "list.tsv", .. options.Split(' ')]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Errors);
    }

    private async Task<string> ManifestAsync(params string[] rows)
    {
        await Voiced.ConvertGoForwardAsync(folder.PathOf("go.wav"));
        return folder.Write("list.tsv", string.Join('\n', ["path\tspeaker\tsex\ttext", .. rows]));
    }
}
