using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Training.Augmentation;

namespace VoiceDaemon.Training.Calibrating;

/// <summary>Makes up grammars, small and large, that hold a spoken phrase or that miss it in one of the ways that matter.</summary>
/// <param name="phrases">What else people say.</param>
internal sealed class TrialGrammars(IReadOnlyList<Phrase> phrases)
{
    // Adding, losing or changing a shorter word, such as "a", hardly makes another sentence.
    private const int FewestLetters = 3;

    private readonly Dictionary<int, Phrase[]> byLength = phrases.GroupBy(phrase => phrase.LengthClass)
        .ToDictionary(group => group.Key, group => group.ToArray());
    private readonly string[] words =
        [.. phrases.SelectMany(phrase => phrase.Words).Where(word => word.Length >= FewestLetters).DefaultIfEmpty("word")];

    public Grammar Holding(Phrase spoken, Random random) => Build([spoken.Words, .. Others(spoken, random)]);

    public Grammar Missing(Phrase spoken, Random random) => Build(Misses(spoken, random));

    /// <summary>It has a few other words in the place of one, as a list that lacks a value does.</summary>
    public Grammar NearlyHolding(Phrase spoken, Random random) =>
        spoken.Words.Index().Where(word => word.Item.Length >= FewestLetters).ToArray() is [_, ..] places
            ? Build(Unlike(spoken, Changed(spoken.Words, random.Pick(places).Index, random), random))
            : Missing(spoken, random);

    /// <summary>For a scene in which several are spoken: it holds about half, and misses the others.</summary>
    public Grammar HoldingSome(IReadOnlyList<Phrase> spoken, Random random) => Build(
    [
        .. spoken.SelectMany(phrase => random.Chance(0.55) ? [phrase.Words] : Misses(phrase, random).Take(random.Next(1, 20))),
        .. Others(spoken[0], random),
    ]);

    /// <summary>Short commands are the ones that talk resembles by accident.</summary>
    public Grammar OfShortCommands(Random random) => Build(
        Enumerable.Range(0, (int)random.LogBetween(5, 200)).Select(_ => random.Pick(phrases).Words.Take(random.Next(1, 4)).ToArray()));

    private string[][] Misses(Phrase spoken, Random random)
    {
        string[] said = spoken.Words;
        int place = random.Next(said.Length), cut = Math.Max(place, 1);
        IEnumerable<string[]> near = random.Next(said.Length == 1 ? 3 : 10) switch
        {
            1 when said[place].Length >= FewestLetters => Changed(said, place, random),
            2 => [random.Chance(0.7) ? [.. said, random.Pick(words)] : [random.Pick(words), .. said]],
            3 or 5 when string.Concat(said[cut..]).Length > FewestLetters => [said[..cut]],
            4 or 6 when string.Concat(said[..cut]).Length > FewestLetters => [said[cut..]],
            7 when said.Length > 2 && said[0].Length >= FewestLetters => [said[1..]],
            8 or 9 when said[place].Length >= FewestLetters => [[.. said[..place], .. said[(place + 1)..]]],
            _ => [],
        };
        return Unlike(spoken, near.Concat(Others(spoken, random)), random);
    }

    private string[][] Unlike(Phrase spoken, IEnumerable<string[]> sentences, Random random) =>
        [.. sentences.Where(other => !other.SequenceEqual(spoken.Words)).DefaultIfEmpty([.. spoken.Words, random.Pick(words)])];

    private IEnumerable<string[]> Changed(string[] said, int place, Random random) => Enumerable.Range(0, (int)random.LogBetween(1, 20))
        .Select(_ => (string[])[.. said[..place], Resembling(said[place], random), .. said[(place + 1)..]]);

    private static Grammar Build(IEnumerable<string[]> sentences)
    {
        var alternatives = sentences.Select(sentence => string.Join(' ', sentence.Select(Quote))).Distinct();
        return Grammar.Parse($"#JSGF V1.0;\ngrammar trial;\npublic <phrase> = {string.Join(" | ", alternatives)};\n", "trial.gram");

        static string Quote(string word) =>
            $"\"{word.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)}\"";
    }

    /// <summary>The nearest in spelling of a few other words, or of many.</summary>
    private string Resembling(string word, Random random) => random.GetItems(words, (int)random.LogBetween(1, 100))
        .MinBy(other => other == word ? int.MaxValue : Suggestion.Edits(word, other))!;

    private IEnumerable<string[]> Others(Phrase spoken, Random random) =>
        Enumerable.Range(0, (int)random.LogBetween(1, random.Chance(0.1) ? 1000 : 50)).Select(_ => Other(spoken, random));

    private string[] Other(Phrase spoken, Random random) =>
        random.Chance(0.6) && byLength.TryGetValue(spoken.LengthClass, out var alike) ? random.Pick(alike).Words
        : random.Chance(0.5) ? [random.Pick(words)]
        : random.Pick(phrases).Words;
}
