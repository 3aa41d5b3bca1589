using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Dialogue.Tests;

public sealed class SessionTests
{
    private const string NoCommand = "rejected: out_of_grammar";

    private static readonly Grammar Arm = TypedDialogue.Profile("robot-arm");

    private readonly TypedDialogue arm = new(Arm);

    public SessionTests() => Assert.Empty(arm.Handle(new ContextSet("ready")));

    [Fact]
    public void A_context_changes_by_voice_only_once_the_command_is_confirmed()
    {
        var locked = new TypedDialogue(Arm);

        Assert.Equal(NoCommand, locked.Say("open the gripper"));
        Assert.Equal(NoCommand, locked.Say("unlock the arm", "no", "open the gripper"));
        Assert.Equal("Gripper opening=100", locked.Say("unlock the arm", "yes", "open the gripper"));
        Assert.Equal(NoCommand, locked.Say("lock the arm", "open the gripper"));
    }

    [Fact]
    public void A_command_waits_for_its_yes_which_counts_once()
    {
        Assert.Equal("Move to the home position?", arm.Say("go home"));
        RecognitionResult yes = RecognitionResult.FromText(arm.Listening, "yes");

        Assert.Equal(NoCommand, arm.Say("open the gripper"));
        Assert.Equal("GoHome", arm.Hear(yes));
        Assert.Equal("rejected: out_of_context", arm.Hear(yes));
    }

    [Theory]
    [InlineData("go home", "no")]
    [InlineData("go home", "cancel")]
    [InlineData("turn the wrist left", "never mind")]
    public void A_question_can_be_called_off(string command, string reply)
    {
        Assert.Equal("Cancelled.", arm.Say(command, reply));
        Assert.Null(arm.Session.Question);
    }

    [Fact]
    public void A_yes_after_the_timeout_does_nothing_even_if_no_timer_has_fired()
    {
        arm.Say("go home");
        arm.Wait(TypedDialogue.Timeout);

        Assert.Equal("rejected: out_of_context", arm.Say("yes"));
        Assert.Equal(PromptKind.TimedOut, arm.Prompts[^1].Kind);
    }

    [Fact]
    public void Other_talk_does_not_keep_a_question_open()
    {
        arm.Say("go home");
        arm.Wait(TypedDialogue.Timeout / 2);

        arm.Say("nice weather");

        Assert.Equal(TypedDialogue.Timeout, arm.Session.Deadline);
    }

    [Fact]
    public void The_time_to_answer_starts_when_the_prompt_has_been_spoken()
    {
        arm.Say("go home");
        arm.Handle(new Speaking(true));
        arm.Wait(TypedDialogue.Timeout * 2);
        arm.Handle(new Tick());
        arm.Handle(new Speaking(false));
        arm.Wait(TypedDialogue.Timeout * 0.9);

        Assert.Equal("GoHome", arm.Say("yes"));
    }

    [Fact]
    public void A_missing_slot_is_asked_for_and_joins_the_command()
    {
        Assert.Equal("By how many degrees?", arm.Say("raise the elbow"));

        RecognitionResult command = arm.ResultOf(RecognitionResult.FromText(arm.Listening, "twenty") with { Confidence = 0.8 });

        Assert.Equal(("RotateJoint", "raise the elbow twenty", 0.8), (command.Intent, command.Text, command.Confidence));
        Assert.Equal(["elbow", "up", "20"], command.Slots.Select(slot => slot.Value.ToString()));
    }

    [Theory]
    [InlineData("lock the arm")]
    [InlineData("go home")]
    [InlineData("turn the wrist left")]
    public void An_urgent_intent_is_heard_in_any_state_and_silently_ends_any_question(string before)
    {
        Assert.Equal("Stop", arm.Say(before, "stop"));
        Assert.Null(arm.Session.Question);
        Assert.All(arm.Prompts.Where(prompt => !prompt.IsQuestion), prompt => Assert.Empty(prompt.Text));
    }

    [Fact]
    public void A_reply_with_the_words_of_an_urgent_intent_does_not_hide_it()
    {
        var dialogue = new TypedDialogue(Grammar.Parse(
            """
            dialogue: {cancel: stop}
            intents:
              Stop: {urgent: true, data: [{sentences: ["stop [now]", halt]}]}
              Go: {confirm: true, data: [{sentences: [go on]}]}
            """,
            "a.yaml"));

        Assert.Equal("go on?", dialogue.Say("go on"));
        Assert.Equal("Stop", dialogue.Say("stop"));
    }

    [Fact]
    public void Leaving_a_context_drops_its_question_and_a_command_that_was_being_spoken()
    {
        RecognitionResult late = RecognitionResult.FromText(arm.Listening, "open the gripper");
        arm.Say("go home");

        Assert.Equal([new UnknownContext("unheard of")], arm.Handle(new ContextSet("unheard of")));
        Assert.NotNull(arm.Session.Question);
        arm.Handle(new ContextSet("locked"));

        Assert.Equal(NoCommand, arm.Say("yes"));
        Assert.Equal("rejected: out_of_context", arm.Hear(late));
    }

    [Fact]
    public void A_new_grammar_keeps_the_context_if_it_has_it()
    {
        arm.Handle(new GrammarChanged(TypedDialogue.Compile(TypedDialogue.Profile("robot-arm"))));
        Assert.Equal("ready", arm.Session.Context);

        arm.Handle(new GrammarChanged(TypedDialogue.Compile(TypedDialogue.Profile("dialer"))));
        Assert.Equal("default", arm.Session.Context);
    }

    [Fact]
    public void The_wake_phrase_holds_until_its_time_is_up()
    {
        arm.Hear(new RecognitionResult { Reason = RejectionReason.WakePhrase, AwakeFor = TimeSpan.FromSeconds(5) });
        Assert.Equal((true, TimeSpan.FromSeconds(5)), (arm.Session.IsAwake, arm.Session.Deadline));

        arm.Wait(TimeSpan.FromSeconds(5));
        arm.Handle(new Tick());

        Assert.Equal((false, null), (arm.Session.IsAwake, arm.Session.Deadline));
    }

    [Fact]
    public void During_a_hold_only_an_urgent_command_counts()
    {
        RecognitionResult open = RecognitionResult.FromText(arm.Listening, "open the gripper");
        arm.Handle(new HoldSet(TimeSpan.FromSeconds(2)));
        Assert.Equal("Stop", arm.Say("stop"));
        arm.Wait(TimeSpan.FromSeconds(3));

        Assert.Empty(arm.Handle(new Heard(open, Began: TimeSpan.FromSeconds(1), arm.Now)));
        Assert.Equal("Gripper opening=100", arm.Hear(open));
    }

    [Fact]
    public void Another_sensitivity_keeps_every_compiled_grammar()
    {
        Repertoire before = arm.Session.Repertoire, after = before.With(new() { Sensitivity = 0.9 });

        Assert.All(Arm.Script.Contexts, name => Assert.Same(before.InContext(name, false).Grammar, after.InContext(name, true).Grammar));
        Assert.All(Arm.ReplySets, replies => Assert.Same(before.Answering(replies).Grammar, after.Answering(replies).Grammar));
        Assert.All(Arm.ReplySets, replies => Assert.Equal(0.9, after.Answering(replies).Options.Sensitivity));
        Assert.Equal(0.9, after.InContext("locked", false).Options.Sensitivity);
    }

    [Fact]
    public void Only_a_command_that_was_carried_out_is_repeated()
    {
        Assert.Equal("There is nothing to repeat.", arm.Say("do that again"));
        Assert.Equal(
            "RotateJoint joint=base direction=left degrees=5",
            arm.Say("turn the base left five degrees", "raise the elbow", "cancel", "open the gripper", "do that again"));
    }

    [Fact]
    public void Ambiguous_speech_stays_rejected_where_the_intent_offers_no_choice() =>
        Assert.Equal("rejected: ambiguous", arm.Hear(arm.Either("raise the elbow 15 degrees", "raise the elbow 50 degrees", 0.5)));
}
