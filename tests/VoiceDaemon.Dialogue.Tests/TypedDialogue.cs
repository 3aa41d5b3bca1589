using System.Runtime.CompilerServices;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;

namespace VoiceDaemon.Dialogue.Tests;

/// <summary>A dialogue held in text, which is matched against the grammar that the decoder would be searching.</summary>
internal sealed class TypedDialogue
{
    public static readonly TimeSpan Timeout = new SessionOptions().PromptTimeout;
    public static readonly SpeechModel Model = SpeechModel.Load(Installation.ModelPath("en"));

    private static readonly ConditionalWeakTable<Grammar, Repertoire> Compiled = [];

    public TypedDialogue(Grammar grammar, PhoneBook phoneBook = null) => Handle(new GrammarChanged(Compile(grammar, phoneBook)));

    public Session Session { get; private set; } = new(new SessionOptions());

    public TimeSpan Now { get; private set; }

    public List<Prompt> Prompts { get; } = [];

    public Grammar Listening => Session.Expected.Grammar;

    public static Grammar Profile(string name) => Grammar.Load(Path.Combine(Installation.ConfigDirectory, $"{name}.commands.yaml"));

    public static Repertoire Compile(Grammar grammar, PhoneBook phoneBook = null) =>
        Compiled.GetValue(grammar, _ => new(new Recognizer(Model, grammar), phoneBook ?? PhoneBook.Empty));

    public void Wait(TimeSpan time) => Now += time;

    public IReadOnlyList<Effect> Handle(SessionEvent happened)
    {
        (Session, var effects) = Session.Handle(happened, Now);
        Prompts.AddRange(effects.OfType<Prompt>());
        return effects;
    }

    /// <summary>Goes on with a new session, which knows only what a satellite would carry to it.</summary>
    public void HandOver()
    {
        var (memory, repertoire) = (DialogueMemory.Of(Session), Session.Repertoire);
        Session = new(Session.Options);
        Handle(new GrammarChanged(repertoire));
        Handle(new Recalled(memory));
    }

    public RecognitionResult ResultOf(RecognitionResult heard) =>
        Handle(new Heard(heard, Now, Now)).OfType<Outcome>().SingleOrDefault()?.Result;

    /// <returns>What the last of the sentences led to.</returns>
    public string Say(params string[] sentences) => sentences.Aggregate("", (_, text) => Hear(RecognitionResult.FromText(Listening, text)));

    /// <returns>A command as "Intent slot=value", a rejection as "rejected: reason", or else the prompt's text.</returns>
    public string Hear(RecognitionResult result) => ResultOf(result) switch
    {
        null => Prompts[^1].Text,
        { Accepted: false } rejection => $"rejected: {rejection.Reason}",
        var command => string.Join(' ', [command.Intent, .. command.Slots.Select(slot => $"{slot.Name}={slot.Value}")]),
    };

    /// <summary>The result of speech that fitted two sentences.</summary>
    public RecognitionResult Either(string best, string rival, double confidence)
    {
        Candidate[] candidates = [new(Listening.Match(best), confidence), new(Listening.Match(rival), 1 - confidence)];
        RecognitionResult result = RecognitionResult.FromText(Listening, best) with { Candidates = candidates, Confidence = confidence };
        return confidence > 0.5 ? result : result with { Intent = null, Slots = [], Reason = RejectionReason.Ambiguous };
    }
}
