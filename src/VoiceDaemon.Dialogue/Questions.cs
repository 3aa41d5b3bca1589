using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Grammars.Dialogue;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Dialogue;

/// <summary>Decides what an utterance leads to: a command, a rejection, or the next question about a command.</summary>
internal static class Questions
{
    /// <summary>A second meaning this probable is offered beside the first, although the first was accepted.</summary>
    private const double CloseRunnerUp = 0.05;

    /// <summary>Replies to one command. Without a bound, a radio that reads out numbers could hold a question open for ever.</summary>
    private const int MostTurns = 100;

    public static Reaction Hear(Session session, RecognitionResult heard) => session.And(new Receipt(heard)).Then(_ =>
        session.UrgentIntent(heard) is { } urgent ? session.Cancel(aloud: false).Then(next => next.CarryOut(urgent))
        : heard.OutOfRange is { } rest ? session.AskForNumberAgain(heard, rest).Then(next => next.And(new Outcome(heard)))
        : session.Question is { } question ? session.Continue(question, heard)
        : (session with { Turns = 0 }).Begin(heard));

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
    private static Draft? UrgentIntent(this Session session, RecognitionResult heard) =>
        !heard.Accepted ? null
        : session.Grammar.Intents.GetValueOrDefault(heard.Intent!) is { IsUrgent: true } intent ? new Draft(intent, heard)
        : session.Question is not null && session.Grammar.Match(heard.Text) is { Intent.IsUrgent: true } match
            ? new Draft(match.Intent, heard with { Intent = match.Intent.Name, Slots = match.Slots })
            : null;

    private static Reaction Begin(this Session session, RecognitionResult heard)
    {
        Draft?[] drafts = Array.ConvertAll(Readings(heard), reading => session.DraftOf(reading));
        return heard.Accepted && drafts[0] is { Intent.Repeats.Count: > 0 } request
            ? session.Repeat(request)
            : session.Weigh(heard, drafts);
    }

    /// <summary>A slot that the intent cannot ask for leaves the command refused, and any open question as it was.</summary>
    private static Reaction AskForNumberAgain(this Session session, RecognitionResult heard, GrammarMatch rest)
    {
        heard = heard with { Text = rest.Text, Intent = rest.Intent.Name, Slots = rest.Slots, Reason = null, OutOfRange = null };
        session = session with { Turns = session.Question is null ? 0 : session.Turns + 1 };
        Draft? draft = session.Question is not { } open ? session.DraftOf(heard)
            : open.Replies!.Find(heard.Intent)?.Kind == ReplyKind.Replace && session.Turns <= MostTurns
                ? open.Draft!.After(heard).With(heard.Slots)
            : null;
        return rest.SlotsOutOfRange is [_, ..] slots
            && slots.All(slot => draft?.Intent.SlotQuestions.Any(each => each.Slot == slot) == true)
                ? session.Weigh(heard, [draft!.Without(slots) with { OutOfRange = slots }])
                : session.And();
    }

    /// <returns>Null unless its intent is heard in the present context.</returns>
    private static Draft? DraftOf(this Session session, RecognitionResult result) =>
        session.Grammar.Intents.GetValueOrDefault(result.Intent!) is { } intent && intent.IsHeardIn(session.Context!)
            ? new Draft(intent, result)
            : null;

    private static Reaction Repeat(this Session session, Draft request) =>
        session.History.FindLast(past => request.Intent.Repeats.Contains(past.Intent.Name)) is { } last
        && session.DraftOf(request.Result with { Intent = last.Intent.Name, Slots = last.Slots }) is { } again
            ? session.Advance(again)
            : session.And(request.Prompt(PromptKind.NothingToRepeat, session.Grammar.Script.Remarks.NothingToRepeat));

    private static Reaction Continue(this Session session, OpenQuestion question, RecognitionResult heard)
    {
        var (draft, replies) = (question.Draft!, question.Replies!);
        Reply? reply = replies.Find(heard.Intent);

        // More digits may have been said and missed. Hearing the number again keeps a "yes" from confirming half of it.
        bool mayBeLostPart = replies.EditedSlots.Count > 0
            && heard.Reason is RejectionReason.LowConfidence or RejectionReason.Ambiguous or RejectionReason.Incomplete;
        session = session with { Turns = session.Turns + (reply is null && !mayBeLostPart ? 0 : 1) };
        switch (reply)
        {
            case { Kind: ReplyKind.Yes }:
                return session.CarryOut(draft with { Result = draft.Result with { End = heard.End } });
            case { Kind: ReplyKind.No or ReplyKind.Cancel }:
            case { Kind: ReplyKind.Undo } when draft.Earlier is null:
            case not null when session.Turns > MostTurns:
                return session.Cancel(aloud: true);
            case null when mayBeLostPart && session.Turns <= MostTurns:
                return session.And(new Outcome(heard)).Then(next => next.Advance(draft));
            case { Kind: ReplyKind.Undo }:
                return session.Advance(draft.Earlier);
            case { Kind: ReplyKind.Choice, Option: var number } when number <= question.Options.Count:
                Draft chosen = question.Options[number - 1];
                return session.Advance(chosen with { Result = chosen.Result with { End = heard.End } });
            case { Kind: ReplyKind.Delete }:
                Draft shorter = draft.After(heard).Shortened(replies.EditedSlots);
                bool isGone = replies.EditedSlots.Any(
                    slot => shorter[slot] is null && !draft.Intent.SlotQuestions.Any(asked => asked.Slot == slot));
                return isGone ? session.Cancel(aloud: true) : session.Advance(shorter);
            default:
                return session.Weigh(heard, Array.ConvertAll(Readings(heard), reading => replies.Find(reading.Intent)?.Kind switch
                {
                    ReplyKind.Replace => PhoneBook.Forget(draft.After(reading), reading.Slots).With(reading.Slots),
                    ReplyKind.Append => draft.After(reading).Lengthened(reading.Slots),
                    _ => null,
                }));
        }
    }

    /// <param name="drafts">What each reading would make of the command, or null where it would make nothing.</param>
    private static Reaction Weigh(this Session session, RecognitionResult heard, Draft?[] drafts)
    {
        bool canChoose = drafts.Length > 1 && drafts.All(draft => draft?.Intent.ChoiceLabel is not null);
        if (!canChoose && !(heard.Accepted && drafts[0] is not null))
        {
            return session.And(heard.Accepted ? Outcome.Rejected(heard, SiteReason.OutOfContext) : new Outcome(heard));
        }

        var (script, phoneBook) = (session.Grammar.Script, session.Repertoire!.PhoneBook);
        List<Draft> options = [];
        foreach (Draft option in drafts.Take(canChoose ? drafts.Length : 1).SelectMany(draft => phoneBook.Resolve(draft!)))
        {
            if (options.Count <= script.MostChoices && !options.Exists(option.MeansTheSameAs))
            {
                options.Add(option);
            }
        }

        return options switch
        {
            [] => session.And(Outcome.Rejected(heard, SiteReason.UnknownContact)),
            [var only] => session.Advance(only),
            _ when options.Count > script.MostChoices =>
                (session with { Question = null }).And(drafts[0]!.Prompt(PromptKind.TooMany, script.Remarks.TooMany)),
            _ => session.Advance(drafts[0]!, options),
        };
    }

    private static Reaction Advance(this Session session, Draft draft, params IReadOnlyList<Draft> options) =>
        OpenQuestion.About(draft, options, session) is { } question
            ? (session with { Question = question, AskedAt = session.Now }).And(question.Prompt)
            : session.CarryOut(draft);

    private static Reaction CarryOut(this Session session, Draft draft) => (session with
    {
        Question = null,
        Context = draft.Intent.NextContext ?? session.Context,
        History = session.History.RemoveAll(past => past.Intent.Name == draft.Intent.Name).Add(draft with { Earlier = null }),
    }).And(new Outcome(draft.Result, draft.Intent));
}
