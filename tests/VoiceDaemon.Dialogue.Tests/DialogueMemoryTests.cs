using CsCheck;
using VoiceDaemon.Language.Grammars;

namespace VoiceDaemon.Dialogue.Tests;

public sealed class DialogueMemoryTests
{
    [Theory]
    [InlineData("robot-arm", "unlock the arm|yes|no|go home|turn the wrist left|ten degrees|open the gripper|lock the arm|stop")]
    [InlineData("dialer", "dial one two three|yes|no|redial|backspace|scratch that|and four five six|cancel|dial")]
    public void A_dialogue_that_is_handed_over_after_each_sentence_goes_as_one_that_is_not(string profile, string sentences)
    {
        Grammar grammar = TypedDialogue.Profile(profile);
        var dialogues = Gen.Select(Gen.OneOfConst(sentences.Split('|')), Gen.OneOfConst(0, 0, 3, 9)).Array[12];
        Assert.All(dialogues.Array[100].Generate(new PCG(1, 1), null, out _), steps =>
        {
            TypedDialogue staying = new(grammar), moving = new(grammar);
            foreach ((string sentence, int seconds) in steps)
            {
                Assert.Equal(staying.Say(sentence), moving.Say(sentence));
                staying.Wait(TimeSpan.FromSeconds(seconds));
                moving.Wait(TimeSpan.FromSeconds(seconds));
                staying.Handle(new Tick());
                moving.HandOver();
            }
        });
    }

    [Fact]
    public void A_choice_between_meanings_is_handed_over()
    {
        var lights = new TypedDialogue(Grammar.Parse("""
            intents:
              Light: {choose: "the {room}", data: [{sentences: ["light the {room}"]}]}
            lists: {room: {values: [hall, wall]}}
            """, "light.yaml"));
        lights.Hear(lights.Either("light the hall", "light the wall", 0.5));

        lights.HandOver();

        Assert.Equal("Light room=wall", lights.Say("two"));
    }
}
