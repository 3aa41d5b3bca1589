using System.Numerics.Tensors;
using VoiceDaemon.Audio;
using VoiceDaemon.Language.Grammars;
using static VoiceDaemon.Recognition.Tests.English;

namespace VoiceDaemon.Recognition.Tests.Echo;

/// <summary>The loudspeaker says commands without a break, so their residue is decoded along with the speaker.</summary>
public sealed class PlayedCommandsTests
{
    private const string Forward = "go forward ten meters";

    private static readonly Recognizer Robot = new(Model, Grammar.Parse(
        """
        intents:
          Move: {data: [{sentences: ["go {direction} ten meters"]}]}
          Stop: {urgent: true, data: [{sentences: [stop]}]}
        lists: {direction: {values: [forward, backward]}}
        """,
        "robot.yaml"));

    private static readonly float[] Round =
        [.. Say("Go backward ten meters. Stop. Go backward ten meters. Stop.").Select(sample => 0.4f * sample), .. new float[10_000]];

    [Theory]
    [InlineData(0, 13)]
    [InlineData(0.0005, 7)]
    public void A_speaker_is_obeyed_although_played_commands_run_into_theirs(double hiss, int least)
    {
        float[] played = [.. new float[Rate], .. Round, .. Round, .. Round];

        // Across a whole round. Where a sentence takes its first word from the residue, it is refused.
        string[] obeyed = [.. Enumerable.Range(0, 13).SelectMany(i => Obeyed(7 + 0.5 * i, GoForward, played, hiss))];

        Assert.All(obeyed, text => Assert.Equal(Forward, text));
        Assert.InRange(obeyed.Length, least, 13);
    }

    [Theory]
    [InlineData(0.8)]
    [InlineData(1.0)]
    [InlineData(1.2)]
    public void A_request_whose_first_half_cannot_be_told_from_a_new_echo_is_not_obeyed_by_half(double start)
    {
        float[] request = [.. Say("go backward ten meters").Select(sample => 0.4f * sample), .. GoForward.Seconds(0.3, 2.5)];
        float[] played = [.. new float[Rate], .. Hiss(1.5, amplitude: 0.02, seed: 2), .. new float[5 * Rate]];

        Assert.NotEqual([Forward], Obeyed(start, request, played));
    }

    private static string[] Obeyed(double start, float[] said, float[] played, double hiss = 0.0005)
    {
        const int Lag = Rate * 30 / 1000;
        float[] heard = Hiss((double)played.Length / Rate + 1, hiss)[..played.Length];
        TensorPrimitives.Add(played.AsSpan(..^Lag), heard.AsSpan(Lag), heard.AsSpan(Lag));
        Span<float> spoken = heard.AsSpan((int)(start * Rate), said.Length);
        TensorPrimitives.Add(said, spoken, spoken);

        List<RecognitionResult> results = [];
        var stream = new RecognitionStream(Robot).OverPlayback(Rate, isLive: false);
        stream.Process(new AudioBlock(heard, played), results.Add);
        stream.Complete(results.Add);
        return [.. results.Where(result => result.Accepted).Select(result => result.Text)];
    }
}
