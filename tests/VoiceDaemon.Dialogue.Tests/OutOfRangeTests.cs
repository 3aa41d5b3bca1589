using VoiceDaemon.Language.Grammars;

namespace VoiceDaemon.Dialogue.Tests;

public sealed class OutOfRangeTests
{
    private const string Refused = "rejected: out_of_range";

    [Theory]
    [InlineData("{range: {from: 1, to: 20}}", "It must be from 1 to 20. How far left?")]
    [InlineData("{range: {from: 5, to: 20, step: 5}}", "It must be from 5 to 20. In steps of 5. How far left?")]
    [InlineData("{values: [20, 5, 10]}", "It must be one of 5, 10, 20. How far left?")]
    public void A_slot_that_can_be_asked_for_is_asked_for_again_with_its_limits(string list, string prompt)
    {
        var rover = Rover(list);

        Assert.Equal(Refused, rover.Say("turn left thirty degrees"));
        Assert.Equal(Refused, rover.Say("minus five"));
        Assert.Equal([prompt, prompt], rover.Prompts.Select(each => each.Text));
        Assert.Equal("Turn side=left angle=10", rover.Say("ten"));
    }

    [Fact]
    public void The_limits_are_said_only_after_a_number_outside_them()
    {
        var rover = Rover("{range: {from: 1, to: 20}}", "dialogue: {from_to: 'At most {to}.'}");

        Assert.Equal("How far right?", rover.Say("turn right"));
        Assert.Equal(Refused, rover.Say("thirty"));
        Assert.Equal("At most 20. How far right?", rover.Prompts[^1].Text);
    }

    [Fact]
    public void A_slot_that_cannot_be_asked_for_leaves_the_command_refused()
    {
        var rover = Rover("{range: {from: 1, to: 20}}");

        Assert.Equal(Refused, rover.Say("lift thirty"));
        Assert.Empty(rover.Prompts);
        Assert.Null(rover.Session.Question);
    }

    private static TypedDialogue Rover(string angles, string more = "") => new(Grammar.Parse(
        $$"""
        intents:
          Turn:
            data: [{sentences: ["turn {side} [{angle} degrees]"]}]
            ask: {angle: "How far {side}?"}
          Lift: {data: [{sentences: ["lift [{angle}]"]}]}
        lists:
          side: {values: [left, right]}
          angle: {{angles}}
        {{more}}
        """,
        "rover.yaml"));
}
