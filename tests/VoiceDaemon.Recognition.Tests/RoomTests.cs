using static VoiceDaemon.Recognition.Tests.English;

namespace VoiceDaemon.Recognition.Tests;

public class RoomTests
{
    private const string Said = "go forward ten meters";
    private const string Move = "public <move> = go (forward | backward) (five | ten) meters;";

    private static readonly float[] Words = GoForward.Seconds(0.4, 2.2);
    private static readonly float[] Talk = [.. Reading.SelectMany(clip => AsLoudAsTheCommand(clip))];

    [Theory]
    [InlineData(Move)]
    [InlineData("public <move> = go forward ten meters [slowly];")]
    public void Over_a_radio_each_command_is_heard_almost_as_soon_as_in_silence(string rule)
    {
        float[] speech = [.. Enumerable.Range(0, 6).SelectMany(i => new float[(5 + i) * Rate].Concat(Words)), .. new float[3 * Rate]];

        double[] inSilence = AnswerTimes(speech.Over(Hiss(3), decibelsBelow: 45)), overRadio = AnswerTimes(speech.Over(Talk, 8));

        Assert.Equal(6, overRadio.Length);
        Assert.All(overRadio.Zip(inSilence), times => Assert.InRange(times.First - times.Second, -0.3, 0.3));

        double[] AnswerTimes(float[] room) => [.. Timed(Jsgf(rule), room).Where(each => each.Result.Accepted).Select(each => each.At)];
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(3, 1)]
    public void A_command_that_is_no_louder_than_what_has_been_playing_is_the_room(float gain, int commands)
    {
        float[] programme = [.. Talk, .. Hiss(0.9), .. Words.Select(sample => gain * sample), .. Hiss(0.9), .. Talk];
        Assert.Equal(commands, Commands(Jsgf(Move), programme).Length);
    }

    [Fact]
    public void Once_the_radio_is_off_a_voice_softer_than_it_is_heard() =>
        Assert.Equal([Said], Commands(Jsgf(Move), [.. Talk, .. Hiss(2.5), .. Words.Select(sample => sample / 2), .. Hiss(1)]));

    [Fact]
    public void The_speakers_own_commands_never_become_the_room() =>
        Assert.Equal(Enumerable.Repeat(Said, 20), Commands(Jsgf(Move), Apart(0.5, [.. Enumerable.Repeat(Words, 20)])));

    [Theory]
    [InlineData("young man", 1)]
    [InlineData("he might even have been made amiable", 4)]
    [InlineData("rather selfish", 2)]
    public void A_sentence_inside_its_speakers_longer_talk_is_refused_over_a_radio_too(string sentence, int clip)
    {
        float[] speech = [.. new float[8 * Rate], .. Reading[clip], .. new float[3 * Rate]];
        float[] radio = [.. Enumerable.Range(1, 5).SelectMany(Cards)];
        Assert.Empty(Commands(Jsgf($"public <part> = {sentence};"), speech.Over(radio, decibelsBelow: 12)));
    }

    private static IEnumerable<float> AsLoudAsTheCommand(float[] clip)
    {
        static float Loud(float[] audio) => audio.Chunk(Rate / 2).Select(Peak).Order().ElementAt(audio.Length / Rate);
        static float Peak(float[] second) => second.Chunk(Rate / 20).Max(block => block.Sum(sample => sample * sample));
        float gain = MathF.Sqrt(Loud(Words) / Loud(clip));
        return clip.Select(sample => gain * sample);
    }
}
