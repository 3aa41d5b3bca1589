using VoiceDaemon.Language.Grammars;
using static VoiceDaemon.Recognition.Tests.English;

namespace VoiceDaemon.Recognition.Tests;

public class NearMissTests
{
    [Theory]
    [InlineData("{1..9:n}")]
    [InlineData("{11..20:n}")]
    [InlineData("{4..48,4:n}")]
    public void A_number_that_the_list_lacks_is_heard_and_refused(string list)
    {
        var heard = Assert.Single(Hear(Move(list), GoForward));

        Assert.Equal((false, "out_of_range", "go forward ten meters"), (heard.Accepted, heard.Reason, heard.Text));
        Assert.Equal(["n"], heard.OutOfRange.SlotsOutOfRange);
    }

    [Fact]
    public void Without_rejection_the_nearest_number_of_the_list_is_taken()
    {
        var forcing = new Recognizer(Model, Move("{1..9:n}")).With(new() { Reject = false });
        List<RecognitionResult> heard = [];
        var stream = new RecognitionStream(forcing).FromSamples(Rate);

        stream.Process(GoForward, heard.Add);
        stream.Complete(heard.Add);

        Assert.InRange(Assert.Single(Assert.Single(heard).Slots).Value.Number.Value, 1, 9);
    }

    [Fact]
    public void A_number_out_of_range_spoils_the_commands_said_with_it() =>
        Assert.Empty(Commands(Move("{1..9:n}"), Apart(0, Say("go forward five meters go forward thirty meters"))));

    [Fact]
    public void A_rejection_gives_the_word_that_was_more_likely_said()
    {
        var heard = Assert.Single(Hear(Jsgf("public <move> = go forward two meters;"), GoForward));

        Assert.Equal((false, "go forward ten meters"), (heard.Accepted, heard.Text));
    }

    [Theory]
    [InlineData("do not turn off the light")]
    [InlineData("never turn off the light")]
    [InlineData("turn off not the light")]
    public void A_command_with_a_negation_added_is_not_obeyed(string said) =>
        Assert.Empty(Commands(Jsgf("public <a> = turn (on | off) the light;"), Apart(0, Say(said))));

    [Theory]
    [InlineData("", "do not hang up")]
    [InlineData("please", "don't hang up")]
    [InlineData("hey phone,", "don't hang up")]
    [InlineData("answer the call and", "don't hang up")]
    public void A_negation_is_heard_wherever_a_command_can_begin(string before, string forbidding)
    {
        var heard = Hear(Phone, Apart(0, Say($"{before} {forbidding}")), new() { RequireWakePhrase = false })[^1];

        Assert.Equal("out_of_grammar", heard.Reason);
        Assert.EndsWith(forbidding, heard.Text);
    }

    [Fact]
    public void A_command_may_itself_begin_with_a_negation() =>
        Assert.Equal("Quiet", Assert.Single(Hear(Phone, Apart(0, Say("hey phone, do not disturb")))).Intent);

    private static Grammar Phone => Grammar.Parse(
        """
        wake_phrases: [hey phone]
        skip_words: [please]
        intents:
          HangUp: {data: [{sentences: [hang up]}]}
          Answer: {data: [{sentences: [answer the call]}]}
          Quiet: {data: [{sentences: [do not disturb]}]}
          Ring: {data: [{sentences: [disturb]}]}
        """,
        "phone.yaml");

    private static Grammar Move(string list) =>
        Grammar.Parse($$"""intents: {Move: {data: [{sentences: ["go forward {{list}} meters"]}] } }""", "a.yaml");
}
