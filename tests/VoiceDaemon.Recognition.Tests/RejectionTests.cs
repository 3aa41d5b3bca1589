using static VoiceDaemon.Recognition.Tests.English;

namespace VoiceDaemon.Recognition.Tests;

public class RejectionTests
{
    private const string Move = "public <move> = go (forward | backward) {direction} (five | ten | twenty) {distance} meters;";

    [Fact]
    public void A_command_comes_with_its_slots_and_word_times()
    {
        var result = Assert.Single(Hear(Jsgf(Move), GoForward));
        Assert.Equal(("move", "go forward ten meters", null), (result.Intent, result.Text, result.Reason));
        Assert.Equal(["direction=forward", "distance=ten"], result.Slots.Select(slot => $"{slot.Name}={slot.Value}"));
        Assert.InRange(result.Confidence, 0.9, 1);
        Assert.All(result.Words.Zip([0.46, 0.64, 1.17, 1.53]), pair => Assert.Equal(pair.Second, pair.First.Start, 0.12));
        Assert.Equal(2.12, result.End, 0.15);
    }

    [Theory]
    [InlineData("stop")]
    [InlineData("yes | no | maybe")]
    [InlineData("(zero | one | two | three | four | five | six | seven | eight | nine)+")]
    public void Other_words_are_never_a_command(string sentences)
    {
        var results = Reading.Append(GoForward).SelectMany(speech => Hear(Jsgf($"public <word> = {sentences};"), speech)).ToArray();
        Assert.InRange(results.Length, 6, 20);
        Assert.All(results, result => Assert.Contains(result.Reason, new[] { "out_of_grammar", "inside_speech", "low_confidence" }));
    }

    [Fact]
    public void One_wrong_word_spoils_a_sentence() => Assert.Empty(Commands(Jsgf("public <move> = go backward ten meters;"), GoForward));

    [Fact]
    public void Half_a_command_is_reported_with_the_words_so_far()
    {
        var result = Assert.Single(Hear(Jsgf("public <move> = go forward ten meters and then turn left;"), [.. GoForward, .. Hiss(1)]));
        Assert.Equal((false, "incomplete", "go forward ten meters"), (result.Accepted, result.Reason, result.Text));
    }

    [Theory]
    [InlineData("go")]
    [InlineData("go forward")]
    [InlineData("forward")]
    [InlineData("forward ten meters")]
    [InlineData("meters")]
    public void A_command_inside_other_speech_is_rejected(string command) =>
        Assert.False(Assert.Single(Hear(Jsgf($"public <part> = {command};"), GoForward)).Accepted);

    [Fact]
    public void Talk_before_a_command_is_given_as_the_reason() =>
        Assert.Equal("inside_speech", Assert.Single(Hear(Jsgf("public <part> = ten meters;"), GoForward)).Reason);

    [Fact]
    public void Music_and_clatter_are_no_command()
    {
        double[] notes = [262, 330, 392, 523, 440, 349, 294, 196];
        float[] tune =
        [
            .. notes.Concat(notes).SelectMany(hertz => Enumerable.Range(0, Rate / 3).Select(i =>
                (float)(
                    0.2 * Math.Exp(-6.0 * i / Rate) * Enumerable.Range(1, 6).Sum(k => Math.Sin(2 * Math.PI * hertz * k * i / Rate) / k)))),
        ];
        float[] clatter = [.. Hiss(6, amplitude: 0.5).Select((sample, i) => sample * MathF.Exp(-(i % 5300) / 200f))];
        Assert.Empty(Commands(Jsgf("public <word> = up | down | stop | yes | left | right | go home;"), [.. tune, .. clatter]));

        // A held note is much like a vowel, and these words are little more than one.
        Assert.Empty(Commands(Jsgf("public <word> = on | go | no | oh;"), [.. tune, .. clatter]));
    }

    [Fact]
    public void Skip_words_are_left_out() =>
        Assert.Equal(["go ten meters"], Commands(Jsgf("/** @skip_word forward */ public <move> = go (five | ten) meters;"), GoForward));

    [Fact]
    public void Words_that_sound_alike_and_mean_different_things_are_ambiguous()
    {
        var result = Assert.Single(Hear(Jsgf("public <move> = go forward ten (meters | metres) {unit};"), GoForward));
        Assert.Equal("ambiguous", result.Reason);
        Assert.Equal(["meters", "metres"], result.Candidates.Select(candidate => candidate.Match.Slots[0].Value.ToString()).Order());
        Assert.Single(Commands(Jsgf("public <move> = go forward ten (meters | metres);"), GoForward));
    }

    [Fact]
    public void An_intent_can_demand_more_than_the_sensitivity() => Assert.Equal(
        "low_confidence", Assert.Single(Hear(Jsgf($"/** @minimum_confidence 1 */ {Move}"), GoForward, new() { Sensitivity = 1 })).Reason);

    [Fact]
    public void Sensitivity_moves_the_threshold() => Assert.Equal(
        [0.993, 0.924, 0.5, 0.007], new[] { 0, 0.25, 0.5, 1 }.Select(
            value => Math.Round(new RecognizerOptions { Sensitivity = value }.Threshold, 3)));

    [Fact]
    public void Without_rejection_the_best_sentence_is_accepted_with_its_true_confidence()
    {
        var result = Assert.Single(Hear(Jsgf(Move), [.. Reading[1], .. Hiss(2), .. Reading[4]], new() { Reject = false }));
        Assert.True(result.Accepted);
        Assert.InRange(result.Confidence, 0, 0.05);
    }
}
