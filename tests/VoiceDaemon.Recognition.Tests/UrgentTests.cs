using VoiceDaemon.Language.Grammars;
using static VoiceDaemon.Recognition.Tests.English;

namespace VoiceDaemon.Recognition.Tests;

public class UrgentTests
{
    private const string Move = "public <move> = go (forward | back) [ten meters];";
    private const string Stop = "/** @urgent */ public <stop> = stop;";

    [Theory]
    [InlineData("go forward stop")]
    [InlineData("go forward ten, stop")]
    [InlineData("oh no stop")]
    [InlineData("would you stop, for goodness sake")]
    public void It_is_heard_within_other_words_and_cancels_the_command_under_way(string said) =>
        Assert.Equal(["stop"], Commands(Jsgf(Move + Stop), Apart(0, Say(said))));

    [Fact]
    public void It_needs_no_wake_phrase_and_comes_while_the_talk_goes_on()
    {
        var grammar = Jsgf($"/** @wake_phrase computer */ {Move} /** @urgent */ public <halt> = selfish;");

        var (result, at) = Assert.Single(Timed(grammar, Reading[2]), each => each.Result.Accepted);

        Assert.Equal("halt", result.Intent);
        Assert.InRange(at - result.End, 0, 0.35);
        Assert.InRange(at, 0, (double)Reading[2].Length / Rate - 1);
    }

    [Fact]
    public void It_is_heard_from_someone_whose_long_talk_has_become_the_room() => Assert.Equal(
        ["selfish"], Commands(Jsgf("/** @urgent */ public <halt> = selfish;"), [.. Reading[0], .. Reading[3], .. Reading[2]]));

    [Fact]
    public void One_that_must_stand_alone_is_heard_only_so()
    {
        var grammar = Jsgf($"{Move} /** @urgent alone */ public <stop> = stop;");

        Assert.Empty(Commands(grammar, Apart(0, Say("would you stop, for goodness sake"))));
        Assert.Equal(["stop"], Commands(grammar, Apart(0, Say("stop"))));
    }

    [Fact]
    public void Each_of_several_is_published_once() =>
        Assert.Equal(["stop", "stop", "stop"], Commands(Jsgf(Move + Stop), Apart(0.1, Say("stop"), Say("stop"), Say("stop"))));

    [Fact]
    public void A_command_may_follow_it() =>
        Assert.Equal(["stop", "go back"], Commands(Jsgf(Move + Stop), Apart(0, Say("stop, and go back"))));

    [Theory]
    [InlineData("stop the music", "music")]
    [InlineData("drive to the bus stop", "bus")]
    [InlineData("stop the machine", "stop")]
    public void A_longer_command_that_holds_its_words_can_still_be_said(string said, string intent)
    {
        var grammar = Jsgf($"{Stop} public <music> = stop the music; public <bus> = drive to the bus stop;");
        Assert.Equal([intent], Hear(grammar, Apart(0, Say(said))).Where(result => result.Accepted).Select(result => result.Intent));
    }

    [Fact]
    public void It_is_heard_among_the_words_of_a_reply()
    {
        var grammar = Grammar.Parse(
            "intents: {Stop: {urgent: true, data: [{sentences: [stop]}]}, Home: {confirm: true, data: [{sentences: [go home]}]}}",
            "a.yaml");
        Assert.Equal(["stop"], Commands(grammar.Answering(grammar.ReplySets.Single()), Apart(0, Say("oh no stop"))));
    }

    /// <summary>Hiss, then a gap with rumble in it, then a click, have the shape of "s", a vowel and "p".</summary>
    [Fact]
    public void Hiss_and_clicks_are_never_one()
    {
        var random = new Random(1);
        float[] sound = Hiss(120, amplitude: 0.001);
        for (int start = 2 * Rate; start < sound.Length - Rate; start += random.Next(2 * Rate, 3 * Rate))
        {
            var gap = sound.AsSpan(start, random.Next(Rate / 4, Rate / 2));
            float low = 0, lower = 0, gain = 1 + 8 * random.NextSingle(), smoothing = 0.05f + 0.3f * random.NextSingle();
            foreach (ref float sample in gap)
            {
                low += smoothing * (sample - low);
                sample = gain * (lower += smoothing * (low - lower));
            }

            Hiss(0.004, 0.005 + 0.05 * random.NextDouble(), start).CopyTo(sound, start + random.Next(gap.Length / 2, gap.Length));
        }

        Assert.Empty(Commands(Jsgf(Move + Stop), sound));
    }
}
