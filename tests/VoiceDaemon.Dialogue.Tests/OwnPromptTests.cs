using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Dialogue.Tests;

public sealed class OwnPromptTests
{
    private static readonly Grammar Asking = Grammar.Parse(
        """
        intents:
          Move: {confirm: "Say yes, or stop.", data: [{sentences: [go]}]}
          Stop: {urgent: true, data: [{sentences: [stop]}]}
        """,
        "a.yaml");

    [Theory]
    [InlineData("yes", false, 0, null)]
    [InlineData("yes", false, 200, null)]
    [InlineData("yes", false, 400, "Move")]
    [InlineData("yes", true, 0, "Move")]
    [InlineData("go ahead", false, 0, "Move")]
    [InlineData("stop", false, 0, "Stop")]
    public void Its_words_are_no_reply_while_its_echo_may_be_uncancelled(
        string said, bool isCancelled, int millisecondsAfter, string? intent)
    {
        var dialogue = new TypedDialogue(Asking);
        dialogue.Handle(new Speaking(true, dialogue.Say("go")));
        if (millisecondsAfter > 0)
        {
            dialogue.Handle(new Speaking(false));
            dialogue.Wait(TimeSpan.FromMilliseconds(millisecondsAfter));
        }

        var heard =
            new Heard(RecognitionResult.FromText(dialogue.Listening, said), dialogue.Now, dialogue.Now) { IsEchoCancelled = isCancelled };

        Assert.Equal(intent, dialogue.Handle(heard).OfType<Outcome>().SingleOrDefault()?.Result.Intent);
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 1)]
    public void What_is_rejected_during_a_prompt_is_not_reported(bool isSpeaking, int rejections)
    {
        var dialogue = new TypedDialogue(Asking);
        dialogue.Handle(new Speaking(isSpeaking, "Pardon?"));
        dialogue.Wait(TimeSpan.FromSeconds(1));

        var heard =
            new Heard(RecognitionResult.FromText(dialogue.Listening, "garden"), dialogue.Now, dialogue.Now) { IsEchoCancelled = true };

        Assert.Equal(rejections, dialogue.Handle(heard).OfType<Outcome>().Count());
    }
}
