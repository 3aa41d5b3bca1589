using VoiceDaemon.Features;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.TestSupport;

namespace VoiceDaemon.Recognition.Tests.Pipeline;

/// <summary>Every kind of front end, through a model file and the four stages that the daemon runs.</summary>
public sealed class FrontEndTests : IDisposable
{
    private static readonly Grammar Words =
        Grammar.Parse($"#JSGF V1.0;\ngrammar toy;\npublic <word> = {string.Join('|', ToyVoice.Vocabulary)};", "toy.gram");

    private readonly TemporaryFolder folder = new();

    /// <summary>All kinds but streaming PNCC, which hears digital silence as it is.</summary>
    public static TheoryData<string> ComfortedKinds =>
    [
        "batch-pncc", "mfcc rate=8000 energy=log", "mfcc mean=on voicing=on pitch=on", "gtcc rate=8000 accelerations=off",
        "lpc energy=off deltas=off", "lpcc rate=8000", "plp rate=8000 order=5 mean=utterance",
    ];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(ComfortedKinds))]
    [InlineData("pncc rate=8000")]
    public void Commands_are_heard_while_the_stream_goes_on_and_with_their_own_times(string frontEnd)
    {
        var model = Load(frontEnd);
        var voice = new ToyVoice(model.SampleRate, seed: 2);
        var results = Listen(model, [.. voice.Pause(2), .. voice.Say("uia"), .. voice.Pause(2.4), .. voice.Say("aiu"), .. voice.Pause(3)]);

        Assert.Equal(["uia", "aiu"], results.Select(heard => heard.Result.Text));
        Assert.All(results.Zip([2.0, 5.0]), pair =>
        {
            var ((result, at), start) = pair;
            Assert.Equal(start, result.Start, tolerance: 0.1);
            Assert.Equal(start + 0.6, result.End, tolerance: 0.1);
            Assert.InRange(at - (start + 0.6), 0, model.FrontEnd.WaitsForUtterance ? 2 : 0.6);
        });
    }

    [Theory]
    [MemberData(nameof(ComfortedKinds))]
    public void A_command_is_heard_between_the_zeros_of_a_muted_microphone(string frontEnd)
    {
        var model = Load(frontEnd);
        var voice = new ToyVoice(model.SampleRate, seed: 3);
        float[] muted = new float[2 * model.SampleRate];
        var results = Listen(model, [.. muted, .. voice.Pause(0.3), .. voice.Say("iau"), .. voice.Pause(0.1), .. muted]);
        Assert.Equal("iau", Assert.Single(results).Result.Text);
        Assert.Equal(2.3, results[0].Result.Start, tolerance: 0.1);
    }

    [Fact]
    public void Batch_PNCC_answers_although_the_sound_never_pauses_for_long()
    {
        var model = Load("batch-pncc rate=8000");
        var voice = new ToyVoice(model.SampleRate, seed: 4);
        string[] said = [.. Enumerable.Range(0, 10).Select(i => ToyVoice.Vocabulary[i % 3])];
        var results = Listen(model, [.. said.SelectMany(word => voice.Pause(0.9).Concat(voice.Say(word))), .. voice.Pause(2)]);

        Assert.Equal(said, results.Select(heard => heard.Result.Text));
        Assert.InRange(results[0].At, 10, 10.1);
        Assert.All(results[6..], heard => Assert.InRange(heard.At - heard.Result.End, 0, 1.6));
    }

    /// <returns>The accepted results, each with the second at which it came. The stream is never completed.</returns>
    private static List<(RecognitionResult Result, double At)> Listen(SpeechModel model, float[] samples)
    {
        var stream = new RecognitionStream(new Recognizer(model, Words)).FromSamples(model.SampleRate);
        var results = new List<(RecognitionResult Result, double At)>();
        foreach (var (index, block) in samples.Chunk(model.FrontEnd.Hop).Index())
        {
            stream.Process(block, result => results.Add((result, (index + 1.0) / FrontEndOptions.FramesPerSecond)));
        }

        return results.FindAll(heard => heard.Result.Accepted);
    }

    private SpeechModel Load(string frontEnd)
    {
        ToyVoice.Model(FrontEndOptions.Parse(frontEnd)).Save(folder.PathOf("toy.model"));
        return SpeechModel.Load(folder.PathOf("toy.model"));
    }
}
