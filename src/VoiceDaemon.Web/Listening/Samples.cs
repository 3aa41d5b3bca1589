using VoiceDaemon.Dialogue;
using VoiceDaemon.Language.Grammars;

namespace VoiceDaemon.Web.Listening;

/// <summary>Sentences to show, each whole as it must be said.</summary>
internal static class Samples
{
    private const int Count = 6;

    /// <summary>The answers that fit the open question, or else some of the context's commands.</summary>
    public static IEnumerable<string> Now(Session session)
    {
        Grammar grammar = session.Expected!.Grammar;
        if (session.Question is not { Prompt.Options.Count: var options })
        {
            return Draw(grammar, Count).Select(match => Spoken(match, grammar, session.Expected.NeedsWakePhrase));
        }

        Grammar answers = grammar.Only(intent => intent.Reply?.Option <= options) ?? grammar;
        List<Intent> order = [.. answers.Intents.Values];
        return Draw(answers, 4 * order.Count).DistinctBy(match => match.Intent).OrderBy(match => order.IndexOf(match.Intent))
            .Select(match => match.Text);
    }

    public static string Spoken(GrammarMatch match, Grammar grammar, bool needsWakePhrase) =>
        needsWakePhrase && !match.Intent.IsUrgent ? string.Join(' ', [.. grammar.WakePhrases[0], match.Text]) : match.Text;

    public static IReadOnlyList<GrammarMatch> Draw(Grammar grammar, int count) => GrammarReport.DrawSamples(grammar, count, new Random(1));
}
