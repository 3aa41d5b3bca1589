using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Grammars.Dialogue;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Dialer;

namespace VoiceDaemon.Service.Dialogue;

/// <summary>
/// Decides what each utterance leads to. A command passes up to three kinds of question before it is carried out: which of several
/// things was meant, each missing slot, and whether to go ahead. It knows nothing of audio, threads or MQTT.
/// </summary>
internal sealed partial class DialogueMachine(
    Grammar grammar, PhoneBook phoneBook, TimeSpan patience, TimeProvider time, Action<Prompt> say)
{
    /// <summary>A second meaning this probable is offered beside the first, although the first was accepted.</summary>
    private const double CloseRunnerUp = 0.05;

    /// <summary>Replies to one command. Without a bound, a radio that reads out numbers could hold a question open for ever.</summary>
    private const int MostTurns = 100;

    /// <summary>The latest command of each intent, oldest first.</summary>
    private readonly List<Draft> history = [];

    private OpenQuestion? open;
    private long askedAt;
    private int turns;

    public string Context { get; private set; } = grammar.Script.InitialContext;

    /// <summary>What may be said now, if a question is open.</summary>
    public ReplySet? Awaited => open?.Replies;

    /// <summary>While this is set the user cannot answer, so the time to answer starts afresh after it.</summary>
    public bool IsPromptPlaying
    {
        get;
        set => (field, askedAt) = (value, time.GetTimestamp());
    }

    /// <summary>When <see cref="Tick"/> next has something to do.</summary>
    public TimeSpan? TimeLeft => open is null || IsPromptPlaying ? null : patience - time.GetElapsedTime(askedAt);

    private Remarks Remarks => grammar.Script.Remarks;

    /// <returns>Null if the utterance led only to a prompt.</returns>
    public Outcome? Hear(RecognitionResult heard)
    {
        Tick();
        if (UrgentIntent(heard) is { } urgent)
        {
            Cancel(aloud: false);
            return CarryOut(urgent);
        }

        if (heard.OutOfRange is { } rest)
        {
            AskForNumberAgain(heard, rest);
            return new Outcome(heard);
        }

        return open is null ? Begin(heard) : Continue(open, heard);
    }

    public void Tick()
    {
        if (TimeLeft <= TimeSpan.Zero)
        {
            Close(open!.Draft, PromptKind.TimedOut, Remarks.TimedOut);
        }
    }

    /// <summary>Drops any open question. After an urgent command nothing is spoken, so that the next one can be heard.</summary>
    public void Cancel(bool aloud)
    {
        if (open is not null)
        {
            Close(open.Draft, PromptKind.Cancelled, aloud ? Remarks.Cancelled : "");
        }
    }

    /// <returns>False if the grammar has no such context.</returns>
    public bool TryEnter(string context)
    {
        if (!grammar.Script.Contexts.Contains(context))
        {
            return false;
        }

        Context = context;
        if (open?.Options.Append(open.Draft).Any(draft => !draft.Intent.IsHeardIn(context)) == true)
        {
            Cancel(aloud: true);
        }

        return true;
    }

    /// <summary>Call while no question is open, since a question's replies belong to the grammar that asked it.</summary>
    public void Adopt(Grammar next, PhoneBook contacts)
    {
        (grammar, phoneBook) = (next, contacts);
        Context = next.Script.Contexts.Contains(Context) ? Context : next.Script.InitialContext;
    }

    /// <summary>The meanings that deserve a hearing, each as an accepted result, best first.</summary>
    private static RecognitionResult[] Readings(RecognitionResult heard)
    {
        var runnersUp = heard.Accepted ? heard.Candidates.Skip(1).Where(runnerUp => runnerUp.Confidence >= CloseRunnerUp)
            : heard.Reason == RejectionReason.Ambiguous ? heard.Candidates
            : [];
        var readings = runnersUp.Select(runnerUp =>
            heard with { Text = runnerUp.Match.Text, Intent = runnerUp.Match.Intent.Name, Slots = runnerUp.Match.Slots, Reason = null });
        return [.. heard.Accepted ? readings.Prepend(heard) : readings];
    }

    /// <summary>Matched by its words during a question, so that a reply with the same words cannot hide it.</summary>
    private Draft? UrgentIntent(RecognitionResult heard) =>
        !heard.Accepted ? null
        : grammar.Intents.GetValueOrDefault(heard.Intent!) is { IsUrgent: true } intent ? new Draft(intent, heard)
        : open is not null && grammar.Match(heard.Text) is { Intent.IsUrgent: true } match
            ? new Draft(match.Intent, heard with { Intent = match.Intent.Name, Slots = match.Slots })
            : null;

    private Outcome? Begin(RecognitionResult heard)
    {
        turns = 0;
        Draft?[] drafts = Array.ConvertAll(
            Readings(heard), reading => Heard(reading.Intent!) is { } intent ? new Draft(intent, reading) : null);
        return heard.Accepted && drafts[0] is { Intent.Repeats.Count: > 0 } request ? Repeat(request) : Weigh(heard, drafts);
    }

    /// <summary>A slot that the intent cannot ask for leaves the command refused, and any open question as it was.</summary>
    private void AskForNumberAgain(RecognitionResult heard, GrammarMatch rest)
    {
        heard = heard with { Text = rest.Text, Intent = rest.Intent.Name, Slots = rest.Slots, Reason = null, OutOfRange = null };
        turns = open is null ? 0 : turns + 1;
        Draft? draft = open is null ? (Heard(rest.Intent.Name) is { } intent ? new Draft(intent, heard) : null)
            : open.Replies.Find(heard.Intent)?.Kind == ReplyKind.Replace && turns <= MostTurns ? open.Draft.After(heard).With(heard.Slots)
            : null;
        if (rest.SlotsOutOfRange is [_, ..] slots && slots.All(slot => draft?.Intent.SlotQuestions.Any(each => each.Slot == slot) == true))
        {
            Weigh(heard, [draft!.Without(slots) with { OutOfRange = slots }]);
        }
    }

    private Intent? Heard(string name) =>
        grammar.Intents.GetValueOrDefault(name) is { } intent && intent.IsHeardIn(Context) ? intent : null;

    private Outcome? Repeat(Draft request) =>
        history.FindLast(past => request.Intent.Repeats.Contains(past.Intent.Name)) is { } last && Heard(last.Intent.Name) is { } intent
            ? Advance(new Draft(intent, request.Result with { Intent = intent.Name, Slots = last.Slots }))
            : Close(request, PromptKind.NothingToRepeat, Remarks.NothingToRepeat);

    private Outcome? Continue(OpenQuestion question, RecognitionResult heard)
    {
        Draft draft = question.Draft;
        switch (question.Replies.Find(heard.Intent))
        {
            case { Kind: ReplyKind.Yes }:
                return CarryOut(draft with { Result = draft.Result with { End = heard.End } });
            case { Kind: ReplyKind.No or ReplyKind.Cancel }:
            case { Kind: ReplyKind.Undo } when draft.Earlier is null:
            case not null when ++turns > MostTurns:
                return Close(draft, PromptKind.Cancelled, Remarks.Cancelled);
            case { Kind: ReplyKind.Undo }:
                return Advance(draft.Earlier);
            case { Kind: ReplyKind.Choice, Option: var number } when number <= question.Options.Count:
                Draft chosen = question.Options[number - 1];
                return Advance(chosen with { Result = chosen.Result with { End = heard.End } });
            case { Kind: ReplyKind.Delete }:
                Draft shorter = draft.After(heard).Shortened(question.Replies.EditedSlots);
                bool isGone = question.Replies.EditedSlots.Any(
                    slot => shorter[slot] is null && !draft.Intent.SlotQuestions.Any(asked => asked.Slot == slot));
                return isGone ? Close(draft, PromptKind.Cancelled, Remarks.Cancelled) : Advance(shorter);
            default:
                return Weigh(heard, Array.ConvertAll(Readings(heard), reading => question.Replies.Find(reading.Intent)?.Kind switch
                {
                    ReplyKind.Replace => PhoneBook.Forget(draft.After(reading), reading.Slots).With(reading.Slots),
                    ReplyKind.Append => draft.After(reading).Lengthened(reading.Slots),
                    _ => null,
                }));
        }
    }

    /// <param name="drafts">What each reading would make of the command, or null where it would make nothing.</param>
    private Outcome? Weigh(RecognitionResult heard, Draft?[] drafts)
    {
        bool canChoose = drafts.Length > 1 && drafts.All(draft => draft?.Intent.ChoiceLabel is not null);
        if (!canChoose && !(heard.Accepted && drafts[0] is not null))
        {
            return heard.Accepted ? Outcome.Rejected(heard, Outcome.OutOfContext) : new Outcome(heard);
        }

        List<Draft> options = [];
        foreach (Draft option in drafts.Take(canChoose ? drafts.Length : 1).SelectMany(draft => phoneBook.Resolve(draft!)))
        {
            if (options.Count <= grammar.Script.MostChoices && !options.Exists(option.MeansTheSameAs))
            {
                options.Add(option);
            }
        }

        return options switch
        {
            [] => Outcome.Rejected(heard, Outcome.UnknownContact),
            [var only] => Advance(only),
            _ when options.Count > grammar.Script.MostChoices => Close(drafts[0]!, PromptKind.TooMany, Remarks.TooMany),
            _ => Offer(drafts[0]!, options),
        };
    }

    private Outcome? Offer(Draft spoken, List<Draft> options)
    {
        string[] labels = [.. options.Select(option => option.Intent.ChoiceLabel!.Fill(option.Slots))];
        string text = string.Join(' ', [Remarks.Which, .. labels.Select((label, i) => FormattableString.Invariant($"{i + 1}: {label}."))]);
        Prompt prompt = PromptFor(spoken, PromptKind.Choose, text.Trim()) with { Options = labels };
        return Ask(new(spoken, grammar.Script.Choices!, options), prompt);
    }

    private Outcome? Advance(Draft draft) =>
        NextQuestion(draft) is var (replies, prompt) ? Ask(new(draft, replies, []), prompt) : CarryOut(draft);

    private static (ReplySet Replies, Prompt Prompt)? NextQuestion(Draft draft)
    {
        if (draft.Intent.SlotQuestions.FirstOrDefault(each => draft[each.Slot] is null) is ({ } slot, var question))
        {
            string text = $"{(draft.OutOfRange.Contains(slot) ? question.Limits : "")} {question.Prompt!.Fill(draft.Slots)}".TrimStart();
            return (question.Replies, PromptFor(draft, PromptKind.Ask, text) with { Slot = slot });
        }

        return draft.Intent.Confirmation is var (prompt, replies, _)
            ? (replies, PromptFor(draft, PromptKind.Confirm, prompt?.Fill(draft.Slots) ?? $"{draft.Result.Text}?"))
            : null;
    }

    private static Prompt PromptFor(Draft draft, string kind, string text) => new(kind, text, draft.Intent.Name, draft.Slots);

    private Outcome? Ask(OpenQuestion question, Prompt prompt)
    {
        (open, askedAt) = (question, time.GetTimestamp());
        say(prompt);
        return null;
    }

    private Outcome? Close(Draft draft, string kind, string text)
    {
        open = null;
        say(PromptFor(draft, kind, text));
        return null;
    }

    private Outcome CarryOut(Draft draft)
    {
        open = null;
        Context = draft.Intent.NextContext ?? Context;
        history.RemoveAll(past => past.Intent.Name == draft.Intent.Name);
        history.Add(draft with { Earlier = null });
        return new Outcome(draft.Result, draft.Intent);
    }

    private sealed record OpenQuestion(Draft Draft, ReplySet Replies, IReadOnlyList<Draft> Options);
}
