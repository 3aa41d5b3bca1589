using System.Runtime.InteropServices;

namespace VoiceDaemon.Tests;

public sealed class ConversationTests
{
    private const string Rover = """
        dialogue: {initial_context: parked, yes: [go somewhere and do something]}
        intents:
          Move: {contexts: ready, confirm: "Go {distance}?", data: [{sentences: ["go {way} {1..20:distance} meters"]}]}
          Start: {contexts: parked, set_context: ready, data: [{sentences: [start the engine]}]}
        lists: {way: {values: [forward]}}
        """;

    private static readonly short[] GoForward = Recording("goforward");

    /// <summary>A person saying "go somewhere and do something".</summary>
    private static readonly short[] Assent = Recording("something");

    [Fact]
    public void A_dialogue_follows_contexts_and_confirms_whereas_plain_listening_does_neither()
    {
        CommandSet commands = CommandSet.Parse(Rover);
        CommandListener listener = commands.Converse(16000);

        Assert.DoesNotContain(listener.Feed(GoForward), heard => heard.Accepted);
        listener.Context = "ready";
        Utterance asked = Assert.Single(listener.Feed(GoForward));
        Assert.Equal((false, "prompt", "Go 10?"), (asked.Accepted, asked.Reason, listener.Question.Text));
        Assert.Contains("""
            "prompt":{"kind":"confirm","text":"Go 10?","expects_reply":true,"options":[]}
            """, asked.ToJson());
        Assert.Equal(10m, Assert.Single(listener.Feed(Assent)).Slots["distance"]);

        Assert.Equal("Move", Assert.Single(commands.Listen(16000).Feed(GoForward)).Intent);
        Assert.Throws<ArgumentException>(() => listener.Context = "flying");
    }

    [Fact]
    public void A_question_times_out_by_the_samples_however_they_are_cut_and_a_reset_forgets_all()
    {
        CommandListener listener = CommandSet.Parse(Rover).Converse(16000);
        string[] Play(int block)
        {
            listener.Reset();
            Assert.Equal(("parked", null), (listener.Context, listener.Question));
            listener.Context = "ready";
            short[] samples = [.. GoForward, .. new short[9 * 16000], .. GoForward];
            return [.. samples.Chunk(block).SelectMany(each => listener.Feed(each)).Select(heard => $"{heard.Prompt.Kind} {heard.End}")];
        }

        string[] whole = Play(int.MaxValue / 4);

        Assert.Equal(["confirm", "timed_out", "confirm"], whole.Select(line => line.Split(' ')[0]));
        Assert.Equal(whole, Play(77));
    }

    [Fact]
    public void A_list_changes_in_mid_stream_and_what_cannot_be_pronounced_is_named()
    {
        CommandSet commands = CommandSet.Parse(Rover).WithList("way", ["sideways"]);
        CommandListener listener = commands.Listen(16000);

        Assert.DoesNotContain(listener.Feed(GoForward), heard => heard.Accepted);
        listener.Commands = commands.WithList("way", [("forward", "+x"), ("王伟", "?")]);

        Assert.Equal("+x", Assert.Single(listener.Feed(GoForward)).Slots["way"]);
        Assert.Equal(["王伟"], listener.Commands.LeftOut);
        Assert.Throws<ArgumentException>(() => commands.WithList("road", ["a"]));
    }

    [Fact]
    public void A_contact_is_looked_up()
    {
        const string Dialer = "intents: {Call: {telephone: dial, confirm: true, choose: '{kind}', data: [{sentences: ['go {contact}']}]}}"
            + "\nlists: {contact: {values: []}}\ndialogue: {yes: [go somewhere and do something]}";

        var commands =
            CommandSet.Parse(Dialer.Replace("values: []", "values: [Ann]")).WithContacts([("Forward Ten Meters", "work", "555")]);

        Assert.Equal("555", commands.Converse(16000).Feed([.. GoForward, .. Assent])[^1].Slots["number"]);
    }

    [Fact]
    public void The_start_of_speech_and_the_words_so_far_come_before_the_command_and_a_close_second_comes_with_it()
    {
        CommandListener listener = CommandSet.Parse("intents: {Go: {data: [{sentences: ['go forward {n} meters']}]}}\n"
            + "lists: {n: {values: [ten, tenn]}}\npronunciations: {tenn: ten}").Listen(16000);

        listener.Feed(GoForward.AsSpan(..6000));
        Assert.False(listener.IsHearingSpeech);
        listener.Feed(GoForward.AsSpan(6000..22000));
        Assert.True(listener.IsHearingSpeech);
        Assert.StartsWith("go forward", listener.WordsSoFar);

        Utterance heard = Assert.Single(listener.Feed(GoForward.AsSpan(22000..)));
        Assert.Equal(["ten", "tenn"], heard.Alternatives.Select(each => each.Slots["n"]).Order());
        Assert.False(listener.IsHearingSpeech);
    }

    private static short[] Recording(string name) =>
        [.. MemoryMarshal.Cast<byte, short>(File.ReadAllBytes($"/usr/share/pocketsphinx/test/data/{name}.raw")), .. new short[24000]];
}
