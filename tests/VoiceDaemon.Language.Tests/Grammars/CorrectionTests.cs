using VoiceDaemon.Language.Grammars;
using static VoiceDaemon.Language.Tests.Grammars.TestGrammars;

namespace VoiceDaemon.Language.Tests.Grammars;

public class CorrectionTests
{
    private static readonly Grammar Rover = Yaml("""
        intents:
          Turn: {data: [{sentences: ["turn {side} [{1..180:angle} degrees]"]}]}
          Sweep: {data: [{sentences: ["sweep from {1..9:start} to {1..9:end}"]}]}
          Open: {data: [{sentences: ["open the gripper [slowly]"]}]}
          Close: {data: [{sentences: ["close the gripper [slowly]"]}]}
        lists: {side: {values: [left, right]}}
        """);

    [Theory]
    [InlineData("turn right", "left", "turn left")]
    [InlineData("turn right ninety degrees", "left", "turn left ninety degrees")]
    [InlineData("turn right", "left ten degrees", "turn left ten degrees")]
    [InlineData("turn right twenty five degrees", "thirty", "turn right thirty degrees")]
    [InlineData("turn right thirty degrees", "twenty five", "turn right twenty five degrees")]
    [InlineData("turn right twenty five degrees", "thirty degrees", "turn right thirty degrees")]
    [InlineData("open the gripper slowly", "close", "close the gripper slowly")]
    [InlineData("sweep from one to five", "to six", "sweep from one to six")]
    [InlineData("sweep from one to five", "six", null)]
    [InlineData("turn right", "gripper", null)]
    public void A_correction_takes_the_place_of_the_words_that_it_could_stand_for(string command, string correction, string? meant) =>
        Assert.Equal(meant, Rover.Correct(Rover.Match(command), correction.Split(' '))?.Text);

    [Fact]
    public void Every_built_in_language_can_join_commands_and_take_one_back() => Assert.All(
        LanguagePack.BuiltInCodes.Select(LanguagePack.For), pack => Assert.True(pack is { Conjunctions: [_, ..], Retractions: [_, ..] }));

    [Theory]
    [InlineData("urgent: true", true, true, null)]
    [InlineData("urgent: Alone", true, false, null)]
    [InlineData("end_pause: 2.5", false, false, 2.5)]
    public void An_intent_says_when_it_is_heard_and_answered(string key, bool isUrgent, bool isSpotted, double? endPause)
    {
        Intent yaml = Yaml($"intents: {{A: {{{key}, data: [{{sentences: [go]}}]}}}}").Intents["A"];
        Intent jsgf = Jsgf($"/** @{key.Replace(":", "")} */ public <A> = go;").Intents["A"];

        Assert.All([yaml, jsgf], intent =>
            Assert.Equal((isUrgent, isSpotted, endPause), (intent.IsUrgent, intent.IsSpotted, intent.EndPause?.TotalSeconds)));
    }

    [Theory]
    [InlineData("urgent: lonely", "'urgent' must be true or false, or alone")]
    [InlineData("end_pause: 4", "'end_pause' takes seconds from 0.1 to 3")]
    [InlineData("end_pause: long", "'end_pause' must be a number")]
    public void A_wrong_value_there_is_a_fault(string key, string cause) =>
        Assert.Contains(cause, Assert.Single(Faults(() => Yaml($"intents: {{A: {{{key}, data: [{{sentences: [go]}}]}}}}"))));
}
