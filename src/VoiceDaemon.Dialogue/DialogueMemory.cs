using VoiceDaemon.Recognition;

namespace VoiceDaemon.Dialogue;

/// <summary>A dialogue's state with no tie to one copy of its grammar, so that another process can go on with it.</summary>
/// <param name="History">The latest command of each intent, oldest first.</param>
/// <param name="Question">The command that waits for an answer, and then what it was before each correction. Empty if none waits.</param>
/// <param name="Options">What the answer chooses from, if it does.</param>
/// <param name="AskedAt">Milliseconds on the session's clock.</param>
/// <param name="Id">Of the command that waits.</param>
public sealed record DialogueMemory(
    string Context,
    IReadOnlyList<RecognitionResult> History,
    IReadOnlyList<RecognitionResult> Question,
    IReadOnlyList<RecognitionResult> Options,
    long AskedAt,
    int Turns,
    Guid? Id = null)
{
    /// <summary>Each earlier draft repeats the words before it, so all of them would grow as their square.</summary>
    private const int MostDrafts = 12;

    public static DialogueMemory Of(Session session)
    {
        List<RecognitionResult> question = [];
        for (Draft? draft = session.Question?.Draft; draft is not null && question.Count < MostDrafts; draft = draft.Earlier)
        {
            question.Add(draft.Result);
        }

        // Only its slots are needed to repeat a command, and only some commands can be repeated.
        var repeatable = session.History.Where(past => session.Grammar.Intents.Values.Any(each => each.Repeats.Contains(past.Intent.Name)));
        return new(
            session.Context!,
            [.. repeatable.Select(past => new RecognitionResult { Intent = past.Intent.Name, Slots = past.Slots })],
            question,
            [.. session.Question?.Options.Select(option => option.Result) ?? []],
            (long)session.AskedAt.TotalMilliseconds,
            session.Turns,
            question.FirstOrDefault()?.Id);
    }

    /// <summary>A question that has run out, or that this grammar would not ask, is dropped in silence.</summary>
    internal Session RecallInto(Session session)
    {
        Draft?[] drafts = [.. Question.Select(Waiting)], options = [.. Options.Select(Waiting)];
        session = session with
        {
            Context = session.Outline.Contexts.Contains(Context) ? Context : session.Context,
            History = [.. History.Select(DraftOf).OfType<Draft>()],
            AskedAt = TimeSpan.FromMilliseconds(AskedAt),
            Turns = Turns,
        };
        return drafts.Length == 0 || drafts.Contains(null) || options.Contains(null)
            || session.Now - session.AskedAt >= session.Options.PromptTimeout
                ? session
                : session with
                {
                    Question = OpenQuestion.About(
                        Enumerable.Reverse(drafts).Aggregate((earlier, later) => later! with { Earlier = earlier })!, options!, session),
                };

        Draft? Waiting(RecognitionResult result) => DraftOf(result with { Id = Id ?? result.Id });

        Draft? DraftOf(RecognitionResult result) =>
            session.Grammar.Intents.GetValueOrDefault(result.Intent ?? "") is { } intent ? new Draft(intent, result) : null;
    }
}
