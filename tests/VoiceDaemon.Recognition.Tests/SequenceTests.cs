using VoiceDaemon.Language.Grammars;
using static VoiceDaemon.Recognition.Tests.English;

namespace VoiceDaemon.Recognition.Tests;

/// <summary>Speech as people give it: several commands at once, corrections, and pauses to think.</summary>
public class SequenceTests
{
    private const string Said = "go forward ten meters";

    private static readonly float[] Words = GoForward.Seconds(0.45, 2.15);

    [Theory]
    [InlineData("open the gripper turn right", "open the gripper", "turn right")]
    [InlineData("turn right and open the gripper", "turn right", "open the gripper")]
    [InlineData("go back, and open the gripper, then close the gripper", "go back", "open the gripper", "close the gripper")]
    [InlineData("go back. And then open the gripper", "go back", "open the gripper")]
    [InlineData("turn right, no, left", "turn left")]
    [InlineData("go back, no, turn left", "turn left")]
    [InlineData("go forward twenty five meters no thirty", "go forward thirty meters")]
    [InlineData("open the gripper and turn right, no, left", "open the gripper", "turn left")]
    [InlineData("turn right, no, meters")]
    [InlineData("open the gripper feeding the elephants")]
    public void One_breath_gives_its_commands_in_order_and_as_corrected(string said, params string[] commands) =>
        Assert.Equal(commands, Commands(Rover(), Apart(0, Say(said))));

    [Fact]
    public void A_command_that_is_said_twice_comes_twice_each_with_its_own_times_and_id()
    {
        var results = Hear(Rover(), Apart(0.02, Words, Words));

        Assert.Equal([(Said, "Move"), (Said, "Move")], results.Select(result => (result.Text, result.Intent)));
        Assert.Equal(1.72, results[1].Start - results[0].Start, 0.1);
        Assert.NotEqual(results[0].Id, results[1].Id);
    }

    [Fact]
    public void One_wake_phrase_serves_the_whole_breath() => Assert.Equal(
        ["turn right", "go back"],
        Commands(Rover("wake_phrases: [hello robot]"), Apart(0, Say("hello robot turn right and go back")), new() { AwakeTime = default }));

    [Fact]
    public void Digits_stay_one_number() =>
        Assert.Single(Commands(Jsgf("public <number> = (one | two | three | five)+;"), Apart(0.3, Say("one two"), Say("three five"))));

    [Theory]
    [InlineData("go forward {1..100:n}\", \"go forward ten meters")]
    [InlineData("go forward {0..99999:n}")]
    public void A_whole_command_is_not_incomplete_because_likelier_ones_begin_with_it(string sentences) => Assert.Equal(
        ["go forward ten"],
        Commands(Grammar.Parse($"intents: {{A: {{data: [{{sentences: [\"{sentences}\"]}}]}}}}", "a.yaml"),
            Apart(0, GoForward.Seconds(0, 1.53))));

    [Theory]
    [InlineData(null, 0.78, "go forward")]
    [InlineData(null, 3, Said)]
    [InlineData(3.0, 0.78, Said)]
    [InlineData(0.78, 3, "go forward")]
    public void A_long_end_pause_outlasts_thinking_and_an_intents_own_comes_first(double? own, double general, string heard)
    {
        var grammar = Jsgf(
            FormattableString.Invariant($"/** {(own is null ? "" : "@end_pause")} {own} */ public <a> = go forward [ten meters];"));
        float[] halting = Apart(2.4, GoForward.Seconds(0, 1.2), GoForward.Seconds(1.2, 2.7));

        Assert.Equal([heard], Commands(grammar, halting, new() { EndPause = TimeSpan.FromSeconds(general) }));
    }

    [Fact]
    public void A_long_end_pause_is_awaited_in_full_so_that_any_command_can_be_corrected()
    {
        RecognizerOptions patient = new() { EndPause = TimeSpan.FromSeconds(1.5) };

        var (result, at) = Assert.Single(Timed(Rover(), Apart(1, Say("open the gripper"), Say("no, close")), patient));

        Assert.Equal("close the gripper", result.Text);
        Assert.InRange(at - result.End, 1.5, 1.75);
    }

    private static Grammar Rover(string more = "") => Grammar.Parse(
        $$"""
        intents:
          Move: {data: [{sentences: ["go (forward|back) [{1..100:distance} meters]"]}]}
          Turn: {data: [{sentences: ["turn {side} [{1..180:angle} degrees]"]}]}
          Open: {data: [{sentences: [open the gripper]}]}
          Close: {data: [{sentences: [close the gripper]}]}
        lists:
          side: {values: [left, right]}
        {{more}}
        """,
        "rover.yaml");
}
