using VoiceDaemon.Language.Grammars.Checking;
using VoiceDaemon.Language.Grammars.Matching;
using VoiceDaemon.Language.Lexicons;

namespace VoiceDaemon.Language.Grammars;

/// <summary>A word that the lexicon lacks, with the pronunciations that were made up for it.</summary>
public sealed record GuessedWord(string Word, string File, int Line, IReadOnlyList<Pronunciation> Pronunciations);

/// <summary>What the author of a grammar should know before relying on it.</summary>
/// <param name="Faults">Words that cannot be pronounced, and so can never be heard.</param>
/// <param name="Warnings">Commands that sound alike or have two meanings, and whatever is defined but never used.</param>
/// <param name="Samples">Distinct commands, from as many intents as possible.</param>
public sealed record GrammarReport(
    IReadOnlyList<GrammarFault> Faults,
    IReadOnlyList<GrammarFault> Warnings,
    IReadOnlyList<GuessedWord> Guesses,
    IReadOnlyList<GrammarMatch> Samples)
{
    private const int DrawsForSample = 10;

    /// <summary>The same arguments always give the same report.</summary>
    public static GrammarReport Create(Grammar grammar, Pronouncer pronouncer, int sampleCount = 10, int seed = 1)
    {
        GrammarParts heard = grammar.Parts();
        Grammar[] parts = [grammar, .. heard.Questions.Values];
        var words = parts.SelectMany(part => part.Places).DistinctBy(word => word.Key)
            .OrderBy(word => word.Value.File, StringComparer.Ordinal).ThenBy(word => word.Value.Line).ToList();
        var sounds = words.ToDictionary(word => word.Key, word => grammar.Pronounce(word.Key, pronouncer));

        // Intents that are never heard together cannot be confused, and an n-gram model is there to tell like sounds apart.
        var budget = new StepBudget(GrammarLimits.ReportSteps);
        var confusions = heard.Contexts.Values.OfType<Grammar>().Distinct().Concat(heard.Questions.Values)
            .Where(part => !part.Graph.BacksOff).SelectMany(part => new ConfusionFinder(part, sounds, budget).Find(new Random(seed)));
        var unused = grammar.PronunciationPlaces.Where(entry => !sounds.ContainsKey(entry.Key))
            .Select(entry => entry.Value.Fault($"'{entry.Key}' has a pronunciation but is never used"));
        GrammarFault[] unspeakable =
        [
            .. words.Where(word => sounds[word.Key].Count == 0)
                .Select(word => word.Value.Fault($"'{word.Key}' cannot be pronounced; respell it, or give it a pronunciation")),
        ];
        var (faults, leftOut) = grammar.SkipsUnspeakableWords ? ([], unspeakable) : (unspeakable, Array.Empty<GrammarFault>());
        return new GrammarReport(
            faults,
            FaultList.InOrder([.. grammar.Warnings, .. leftOut, .. unused, .. confusions.Distinct()]),
            [
                .. words.Where(word => sounds[word.Key].Any(IsGuess))
                    .Select(word => new GuessedWord(word.Key, word.Value.File, word.Value.Line, sounds[word.Key])),
            ],
            DrawSamples(grammar, sampleCount, new Random(seed)));
    }

    /// <summary>Distinct commands, from as many intents as possible.</summary>
    public static IReadOnlyList<GrammarMatch> DrawSamples(Grammar grammar, int count, Random random)
    {
        var budget = new StepBudget(GrammarLimits.ReportSteps);
        return
        [
            .. Enumerable.Range(0, count * DrawsForSample)
                .TakeWhile(_ => !budget.IsSpent)
                .Select(_ => grammar.Match(grammar.Sample(random), budget))
                .OfType<GrammarMatch>()
                .Select(match => grammar.Language == "en" ? Agreeing(match, grammar, budget) : match)
                .DistinctBy(match => match.Text)
                .GroupBy(match => match.Intent)
                .SelectMany(intent => intent.Index())
                .OrderBy(match => match.Index)
                .Select(match => match.Item)
                .Take(count),
        ];
    }

    /// <summary>A grammar has "meter[s]" so that either is heard. A sample has the one that goes with its number.</summary>
    private static GrammarMatch Agreeing(GrammarMatch match, Grammar grammar, StepBudget budget)
    {
        foreach ((Range number, decimal value) in match.Numbers)
        {
            string[] words = match.Text.Split(' ');
            if (words.ElementAtOrDefault(number.End.Value) is { } noun && noun.EndsWith('s') == (Math.Abs(value) == 1))
            {
                words[number.End] = noun.EndsWith('s') ? noun[..^1] : $"{noun}s";
                match = grammar.Match(words, budget) is { } other && other.MeansTheSameAs(match) ? other : match;
            }
        }

        return match;
    }

    private static bool IsGuess(Pronunciation sound) => sound.Source is PronunciationSource.Guessed or PronunciationSource.Composed;
}
