using System.Collections.Immutable;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Text;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Dialogue;

/// <summary>
/// All that one site remembers: its context, question, switches and wakefulness. It is immutable and has no clock, thread or I/O:
/// <see cref="Handle"/> is a pure function.
/// </summary>
public sealed record Session(SessionOptions Options)
{
    // Covers a sound card's buffers and a room's echo. An echo that is later than that is long enough to have been found.
    private static readonly TimeSpan EchoTime = TimeSpan.FromMilliseconds(300);

    /// <summary>When the latest event happened.</summary>
    public TimeSpan Now { get; private init; }

    /// <summary>The grammar in use. A satellite has none.</summary>
    public Repertoire? Repertoire { get; private init; }

    public Outline Outline { get; private init; } = Outline.Unknown;

    /// <summary>Null until the grammar is known.</summary>
    public string? Context { get; internal init; }

    public OpenQuestion? Question { get; internal init; }

    public bool IsMuted => MutedUntil == TimeSpan.MaxValue;

    /// <inheritdoc cref="HoldSet"/>
    public bool IsHeld => Now < HeldUntil;

    public bool IsSpeaking { get; private init; }

    /// <summary>Whether the wake phrase has been said, and still holds.</summary>
    public bool IsAwake => Now < AwakeUntil;

    /// <summary>Whether what is heard needs no wake phrase.</summary>
    public bool IsAddressed => Now < TalkingUntil || Options.PushToTalk;

    public bool IsDeaf => IsMuted || (Options.PushToTalk && Now >= TalkingUntil);

    /// <summary>Hears what may be said now: the context's intents, or the replies to the open question.</summary>
    public Recognizer? Expected =>
        Question?.Replies is { } replies ? Repertoire!.Answering(replies) : Repertoire?.InContext(Context!, IsAddressed);

    /// <summary>When a <see cref="Tick"/> would next change something.</summary>
    public TimeSpan? Deadline => ((TimeSpan?[])[AnswerBy, TalkingUntil, AwakeUntil, HeldUntil]).Where(time => time > Now).Min();

    internal Grammar Grammar => Repertoire!.Grammar;

    /// <summary>The latest command of each intent, oldest first.</summary>
    internal ImmutableList<Draft> History { get; init; } = [];

    /// <summary>The replies that the command in hand has had.</summary>
    internal int Turns { get; init; }

    internal TimeSpan AskedAt { get; init; }

    private TimeSpan? AnswerBy => IsSpeaking ? null : AskedAt + Question?.Timeout;

    private Repertoire? Latest { get; init; }

    private TimeSpan MutedUntil { get; init; } = TimeSpan.MinValue;

    private TimeSpan HeldUntil { get; init; } = TimeSpan.MinValue;

    private TimeSpan TalkingUntil { get; init; } = TimeSpan.MinValue;

    private TimeSpan AwakeUntil { get; init; } = TimeSpan.MinValue;

    /// <summary>The words of the latest prompt, and when they could be heard.</summary>
    private (IReadOnlyList<string> Words, TimeSpan From, TimeSpan Until) Spoken { get; init; } = ([], default, default);

    /// <summary>When the latest urgent command began.</summary>
    private TimeSpan StoppedAt { get; init; } = TimeSpan.MinValue;

    /// <param name="now">It never goes back.</param>
    public Reaction Handle(SessionEvent happened, TimeSpan now) => (this with { Now = now })
        .TimeOut()
        .Then(session => session.Answer(happened))
        .Then(session => session.AdoptLatest().And());

    internal Reaction And(params ReadOnlySpan<Effect> effects) => new(this, [.. effects]);

    /// <summary>Drops any open question. After an urgent command nothing is spoken.</summary>
    internal Reaction Cancel(bool aloud) => Question is null ? And() : Close(PromptKind.Cancelled, aloud ? Question.Cancelled : "");

    private Reaction TimeOut() => Now >= AnswerBy ? Close(PromptKind.TimedOut, Question!.TimedOut) : And();

    private Reaction Close(string kind, string text) =>
        (this with { Question = null }).And(new Prompt(kind, text, Question!.Prompt.Intent, Question.Prompt.Slots));

    private Reaction Answer(SessionEvent happened) => happened switch
    {
        Heard heard => Admit(heard, Questions.Hear(this, heard.Result)),
        Relayed relayed => Admit(relayed, Follow(relayed)),
        MuteSet(true) => (this with { MutedUntil = TimeSpan.MaxValue }).Cancel(aloud: false),
        MuteSet(false) when IsMuted => (this with { MutedUntil = Now }).And(),
        TalkSet(var isOn) => (this with { TalkingUntil = isOn ? Now + Options.LongestTalk : Now }).And(),
        ContextSet(var name) => Enter(name),
        HoldSet(var length) => (this with { HeldUntil = Now + length }).And(),
        Speaking(true, var text) => (this with { IsSpeaking = true, Spoken = (Words.Split(text), Now, TimeSpan.MaxValue) }).And(),
        Speaking => (this with { IsSpeaking = false, AskedAt = Now, Spoken = Spoken with { Until = Now + EchoTime } }).And(),
        GrammarChanged(var repertoire) => (this with { Latest = repertoire }).And(),
        OutlineChanged(var outline) => (this with { Outline = outline }).And(),
        Recalled(var memory) => memory.RecallInto(this).And(),
        Remarked(var prompt) => And(prompt),
        Abandoned or InputEnded => Cancel(aloud: false),
        _ => And(),
    };

    private Reaction Enter(string context) =>
        !Outline.Contexts.Contains(context) ? And(new UnknownContext(context))
        : Question?.Contexts.Contains(context) == false ? (this with { Context = context }).Cancel(aloud: true)
        : (this with { Context = context }).And();

    private Reaction Follow(Relayed relayed)
    {
        bool asks = relayed.Effects.Any(effect => effect is Prompt { IsQuestion: true });
        Session next = this with { Context = relayed.Context, Question = relayed.Question, AskedAt = asks ? Now : AskedAt };
        return new(next, [.. relayed.Effects]);
    }

    /// <summary>Takes what speech leads to, unless that speech must not count. Then the session stays as it was.</summary>
    private Reaction Admit(Speech speech, Reaction taken)
    {
        Outcome[] outcomes = [.. taken.Effects.OfType<Outcome>()];
        RecognitionResult[] utterances = [.. taken.Effects.OfType<Receipt>().Select(receipt => receipt.Utterance)];
        bool isUrgent = outcomes.Any(outcome => outcome.IsUrgent), isExpired = Now - speech.Ended >= Options.CommandExpiry;
        bool acts = taken.Effects.Any(effect => effect is Prompt or Outcome { Result.Accepted: true });

        // A worker of the first version sends no receipts.
        var heard = utterances.Length > 0 ? utterances : outcomes.Select(outcome => outcome.Result);
        var (next, effects) =
            speech.Began < MutedUntil ? And([.. heard.Select(result => Outcome.Rejected(result, SiteReason.Muted))])
            : !isUrgent && (speech.Began < HeldUntil || MayBeOwnPrompt(speech, heard)) ? And()
            : acts && (isExpired || (speech.Began < StoppedAt && !isUrgent))
                ? And([.. heard.Select(result => new Dropped(result, isExpired))])
            : taken with
            {
                Session = taken.Session with
                {
                    StoppedAt = isUrgent && speech.Began > StoppedAt ? speech.Began : StoppedAt,
                    AwakeUntil = speech.Ended + utterances.Max(utterance => utterance.AwakeFor) ?? AwakeUntil,
                },
            };
        string objection = outcomes.FirstOrDefault()?.Result.Reason ?? SiteReason.Unconfirmed;
        return new(next, [.. effects.Select(effect => effect switch
        {
            Outcome outcome => outcome with { HeardAt = speech.Ended },
            Receipt { Utterance.Accepted: true } receipt when !outcomes.Any(outcome => outcome.Result.Accepted) =>
                receipt with { Objection = objection },
            _ => effect,
        })]);
    }

    /// <summary>Even a cancelled echo can be rejected speech, and a device that says "pardon?" to each rejection would never end.</summary>
    private bool MayBeOwnPrompt(Speech speech, IEnumerable<RecognitionResult> heard) =>
        speech.Began >= Spoken.From && speech.Began < Spoken.Until
        && heard.Any(result => result.Reason is RejectionReason.OutOfGrammar or RejectionReason.LowConfidence or RejectionReason.Incomplete
            || (!speech.IsEchoCancelled && Words.Split(result.Text).All(Spoken.Words.Contains)));

    private Session AdoptLatest() => Latest is not { Grammar.Script: var script } || Latest == Repertoire || Question is not null
        ? this
        : this with
        {
            Repertoire = Latest,
            Outline = Latest.Outline,
            Context = script.Contexts.Contains(Context) ? Context : script.InitialContext,
        };
}
