using CsCheck;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Dialogue.Tests;

/// <summary>Random events against a log that the test keeps by itself, of what was said, muted and stopped, and when.</summary>
public sealed class SessionSafetyTests
{
    private const string Text = """
        intents:
          Stop: {urgent: true, data: [{sentences: [stop]}]}
          Go: {data: [{sentences: [go]}]}
          Drill: {confirm: true, contexts: [default, workshop], data: [{sentences: ["drill [{depth}]"]}], ask: {depth: How deep}}
          Lock: {set_context: locked, data: [{sentences: [lock]}]}
          Again: {repeats: [Drill], data: [{sentences: [again]}]}
        lists: {depth: {range: {from: 1, to: 9}}}
        """;

    private static readonly TimeSpan Expiry = TimeSpan.FromSeconds(2);
    private static readonly Repertoire[] Grammars = [Compile(), Compile()];
    private static readonly string[] Sentences =
        ["stop", "go", "drill two", "drill two", "drill", "three", "yes", "yes", "no", "again", "lock"];

    private static readonly SessionEvent[] Others =
    [
        new Tick(), new MuteSet(true), new MuteSet(false), new MuteSet(false), new MuteSet(false), new TalkSet(true), new Speaking(true),
        new Speaking(false), new ContextSet("locked"), new ContextSet("default"), new ContextSet("workshop"), new InputEnded(),
        new HoldSet(TimeSpan.FromSeconds(1)), new GrammarChanged(Grammars[0]), new GrammarChanged(Grammars[1]),
    ];

    private static readonly Gen<Step> Steps = Gen.Select(
        Gen.Int[0, 3 * Sentences.Length + Others.Length - 1],
        Gen.OneOfConst(0.1, 0.5, 1, 1, 9),
        Gen.OneOfConst(0, 0, 0, 0, 1, 3.0),
        Gen.OneOfConst(0.05, 0.05, 2),
        (kind, wait, age, length) => new Step(kind, TimeSpan.FromSeconds(wait), TimeSpan.FromSeconds(age), TimeSpan.FromSeconds(length)));

    [Fact]
    public void No_command_goes_out_while_muted_unconfirmed_twice_stale_or_from_before_a_later_stop()
    {
        int confirmed = Steps.Array[60].Array[400].Generate(new PCG(1, 1), null, out _).Sum(Play);

        Assert.InRange(confirmed, 40, int.MaxValue);
    }

    private static Repertoire Compile() => TypedDialogue.Compile(Grammar.Parse(Text, "safety.yaml"));

    /// <returns>How many commands went out after a question.</returns>
    private static int Play(Step[] steps)
    {
        TimeSpan now = TimeSpan.Zero, lastMuted = TimeSpan.MinValue, lastStop = TimeSpan.MinValue;
        Session session = new Session(new SessionOptions { CommandExpiry = Expiry }).Handle(new GrammarChanged(Grammars[0]), now).Session;
        var (began, published, confirmed) = (new Dictionary<Guid, TimeSpan>(), new HashSet<Guid>(), 0);
        (bool isMuted, Prompt lastPrompt, RecognitionResult lastYes) = (false, null, new RecognitionResult());
        foreach (Step step in steps)
        {
            now += step.Wait;
            string said = step.Kind < Others.Length ? null : Sentences[step.Kind % Sentences.Length];
            TimeSpan ended = now - step.Age;
            SessionEvent happened = said is null ? Others[step.Kind] : new Heard(Decode(said), ended - step.Length, ended);
            if (happened is Heard heard)
            {
                began[heard.Result.Id] = heard.Began;
            }

            lastMuted = isMuted ? now : lastMuted;
            isMuted = happened is MuteSet mute ? mute.IsOn : isMuted;
            (session, var effects) = session.Handle(happened, now);
            foreach (Effect effect in effects)
            {
                lastPrompt = effect as Prompt ?? lastPrompt;
                if (effect is Outcome { Result: { Accepted: true } command })
                {
                    Assert.True(!isMuted && began[command.Id] >= lastMuted, "muted");
                    Assert.True(published.Add(command.Id), "twice");
                    Assert.True(step.Age < Expiry, "stale");
                    Assert.True(command.Intent == "Stop" || began[command.Id] >= lastStop, "from before a stop");
                    Assert.True(command.Intent != "Drill" || (said == "yes" && lastPrompt?.Kind == PromptKind.Confirm), "unconfirmed");
                    lastStop = command.Intent == "Stop" && began[command.Id] > lastStop ? began[command.Id] : lastStop;
                    (confirmed, lastPrompt) = command.Intent == "Drill" ? (confirmed + 1, null) : (confirmed, lastPrompt);
                }
            }
        }

        return confirmed;

        // A decoder may still be listening for replies after their question has gone.
        RecognitionResult Decode(string text) => RecognitionResult.FromText(session.Expected.Grammar, text) switch
        {
            { Accepted: true } result => text == "yes" ? lastYes = result : result,
            _ when text == "yes" => lastYes with { Id = Guid.NewGuid() },
            _ => RecognitionResult.FromText(session.Repertoire.Grammar, text),
        };
    }

    private sealed record Step(int Kind, TimeSpan Wait, TimeSpan Age, TimeSpan Length);
}
