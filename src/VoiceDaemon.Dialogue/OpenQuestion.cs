using VoiceDaemon.Language.Grammars.Dialogue;

namespace VoiceDaemon.Dialogue;

/// <summary>A question that waits for its answer. Its public part is all that a session needs to end it without the grammar.</summary>
/// <param name="Contexts">Those in which it may stay open.</param>
/// <param name="Cancelled">What to say if it is called off.</param>
/// <param name="TimedOut">What to say if no answer comes.</param>
public sealed record OpenQuestion(Prompt Prompt, IReadOnlyList<string> Contexts, string Cancelled, string TimedOut, TimeSpan Timeout)
{
    internal Draft? Draft { get; private init; }

    internal ReplySet? Replies { get; private init; }

    internal IReadOnlyList<Draft> Options { get; private init; } = [];

    /// <summary>What a command must be asked next: which of the options was meant, each missing slot, and whether to go ahead.</summary>
    /// <returns>Null if it can be carried out.</returns>
    internal static OpenQuestion? About(Draft draft, IReadOnlyList<Draft> options, Session session)
    {
        Script script = session.Grammar.Script;
        if ((options.Count > 0 ? Choice(draft, options, script) : MissingSlot(draft) ?? Confirmation(draft)) is not var (prompt, replies))
        {
            return null;
        }

        string[] contexts = [.. script.Contexts.Where(context => options.Append(draft).All(each => each.Intent.IsHeardIn(context)))];
        return new(prompt, contexts, script.Remarks.Cancelled, script.Remarks.TimedOut, session.Options.PromptTimeout)
        {
            Draft = draft,
            Replies = replies,
            Options = options,
        };
    }

    private static (Prompt, ReplySet)? Choice(Draft draft, IReadOnlyList<Draft> options, Script script)
    {
        string[] labels = [.. options.Select(option => option.Intent.ChoiceLabel?.Fill(option.Slots) ?? option.Result.Text)];
        var numbered = labels.Select((label, i) => FormattableString.Invariant($"{i + 1}: {label}."));
        Prompt prompt = draft.Prompt(PromptKind.Choose, string.Join(' ', [script.Remarks.Which, .. numbered]).Trim());
        return script.Choices is { } replies ? (prompt with { Options = labels }, replies) : null;
    }

    private static (Prompt, ReplySet)? MissingSlot(Draft draft)
    {
        if (draft.Intent.SlotQuestions.FirstOrDefault(each => draft[each.Slot] is null) is not ({ } slot, var question))
        {
            return null;
        }

        string text = $"{(draft.OutOfRange.Contains(slot) ? question.Limits : "")} {question.Prompt!.Fill(draft.Slots)}".TrimStart();
        return (draft.Prompt(PromptKind.Ask, text) with { Slot = slot }, question.Replies);
    }

    private static (Prompt, ReplySet)? Confirmation(Draft draft) => draft.Intent.Confirmation is var (prompt, replies, _)
        ? (draft.Prompt(PromptKind.Confirm, prompt?.Fill(draft.Slots) ?? $"{draft.Result.Text}?"), replies)
        : null;
}
