using static VoiceDaemon.Recognition.Tests.English;

namespace VoiceDaemon.Recognition.Tests;

/// <summary>Times here are seconds of audio, so they do not depend on the machine.</summary>
public class EndpointingTests
{
    private const string Said = "go forward ten meters";
    private const string Move = "public <move> = go (forward | backward) (five | ten) meters;";

    private static readonly RecognizerOptions Hasty = new() { EndPause = TimeSpan.FromSeconds(0.24) };
    private static readonly float[] Halting = [.. GoForward.Seconds(0, 1.2), .. Hiss(0.5, 0.002), .. GoForward.Seconds(1.2, 2.7)];

    [Theory]
    [InlineData("/** @urgent */ " + Move, 0.1, 0.2)]
    [InlineData(Move, 0.2, 0.3)]
    [InlineData("public <move> = go forward ten meters [slowly];", 0.7, 1)]
    public void The_wait_depends_on_the_intent_and_on_what_may_follow(string rule, double least, double most)
    {
        var (result, at) = Assert.Single(Timed(Jsgf(rule), [.. GoForward, .. Hiss(2)]));
        Assert.Equal(Said, result.Text);
        Assert.InRange(at - result.End, least, most);
    }

    [Fact]
    public void A_short_end_pause_hurries_a_command_that_could_go_on()
    {
        var grammar = Jsgf("public <move> = go forward ten meters [slowly];");
        var (result, at) = Assert.Single(Timed(grammar, [.. GoForward, .. Hiss(2)], Hasty));
        Assert.Equal(Said, result.Text);
        Assert.InRange(at - result.End, 0.3, 0.45);
    }

    [Fact]
    public void A_short_end_pause_still_waits_for_the_rest_of_half_a_command() =>
        Assert.Equal([Said], Commands(Jsgf(Move), Halting, Hasty));

    [Fact]
    public void A_breath_of_half_a_second_does_not_lose_the_rest() =>
        Assert.Equal([Said], Commands(Jsgf("public <move> = go forward [ten meters];"), Halting));

    [Fact]
    public void A_stream_may_begin_and_end_on_the_words() => Assert.Equal([Said], Commands(Jsgf(Move), GoForward.Seconds(0.45, 2.15)));

    [Fact]
    public void A_command_is_heard_just_after_a_fan_starts_and_long_after()
    {
        float[] speech = [.. new float[Rate], .. GoForward, .. new float[10 * Rate], .. GoForward, .. new float[2 * Rate]];
        var heard = Timed(Jsgf(Move), [.. Hiss(3), .. speech.Over(Hiss(5, seed: 2), decibelsBelow: 18)]);
        Assert.Equal([Said, Said], heard.Select(each => each.Result.Accepted ? each.Result.Text : each.Result.Reason));
        Assert.All(heard, each => Assert.InRange(each.At - each.Result.End, 0, 0.7));
    }

    [Fact]
    public void A_radio_does_not_leave_it_deaf()
    {
        float[] speech = [.. Enumerable.Range(0, 4).SelectMany(i => new float[(5 + i) * Rate].Concat(GoForward))];
        Assert.Equal([Said, Said, Said, Said], Commands(Jsgf(Move), speech.Over([.. Reading.SelectMany(clip => clip)], decibelsBelow: 16)));
    }

    [Fact]
    public void Endless_talk_is_cut_at_the_longest_utterance()
    {
        var results = Hear(Jsgf(Move), Reading[0], new() { MaximumUtterance = TimeSpan.FromSeconds(1) });
        Assert.InRange(results.Count(result => result.Reason == "too_long"), 2, 6);
        Assert.All(results, result => Assert.InRange(result.End - result.Start, 0, 1.05));
    }

    [Fact]
    public void One_clip_played_many_times_is_heard_every_time_at_its_own_time()
    {
        const int Times = 40;
        var random = new Random(1);
        int[] gaps = [.. Enumerable.Range(0, Times).Select(_ => random.Next(3 * Rate))];
        float[] stream = [.. gaps.SelectMany(gap => new float[gap].Concat(GoForward))];
        var results = Hear(Jsgf(Move), stream.Over(Hiss(7), decibelsBelow: 22));
        Assert.Equal(Enumerable.Repeat(Said, Times), results.Select(result => result.Accepted ? result.Text : result.Reason));
        Assert.Equal((stream.Length - GoForward.Length) / (double)Rate + 0.46, results[^1].Start, 0.15);
    }

    [Fact]
    public void A_new_grammar_takes_over_between_utterances()
    {
        Recognizer active = new(Model, Jsgf(Move)), next = new(Model, Jsgf($"public <other> = {Said};"));
        var stream = new RecognitionStream(() => active).FromSamples(Rate);
        var intents = new List<string?>();
        void Feed(float[] samples) => stream.Process(samples, heard => intents.Add(heard.Intent));

        Feed(GoForward[..Rate]);
        active = next;
        Feed([.. GoForward[Rate..], .. GoForward]);
        Assert.Equal(["move", "other"], intents);
    }
}
