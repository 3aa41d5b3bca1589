namespace VoiceDaemon.Language.Grammars.Matching;

/// <summary>One way to read on from a position in the text.</summary>
/// <param name="Word">The graph's number for the word, or null where text is skipped.</param>
internal readonly record struct Reading(int? Word, int End, double Cost);

/// <summary>The grammar's words that may stand for the text's words up to <paramref name="End"/>.</summary>
/// <param name="NumberLength">How many of the words spell one typed number.</param>
internal readonly record struct Paraphrase(int[] Words, int End, double Cost, int NumberLength = 0);

/// <summary>
/// The ways in which a text can be read: "10" as itself or as "ten", "please" as itself or as nothing. Readings only lead forward.
/// </summary>
internal sealed class WordLattice
{
    /// <summary>In place of a word's number: any number at all, which a list of numbers takes although it lacks it.</summary>
    public const int UnlistedNumber = -1;

    private readonly List<Reading>[] readings;
    private readonly bool[] isInsideNumber;

    /// <param name="phrases">For each word of the text, the paraphrases that start there.</param>
    public WordLattice(IReadOnlyList<List<Paraphrase>> phrases)
    {
        // The positions inside a word's phrases come between that word's position and the next one's.
        var starts = new int[phrases.Count + 1];
        for (int i = 0; i < phrases.Count; i++)
        {
            starts[i + 1] = starts[i] + 1 + phrases[i].Sum(phrase => Math.Max(phrase.Words.Length - 1, 0));
        }

        readings = [.. Enumerable.Range(0, starts[^1] + 1).Select(_ => new List<Reading>())];
        isInsideNumber = new bool[readings.Length];
        for (int i = 0; i < phrases.Count; i++)
        {
            int inner = starts[i];
            foreach ((int[] words, int end, double cost, int numberLength) in phrases[i])
            {
                int position = starts[i];
                foreach ((int index, int word) in words.SkipLast(1).Index())
                {
                    readings[position].Add(new Reading(word, ++inner, 0));
                    position = inner;
                    isInsideNumber[position] = index + 1 < numberLength;
                }

                readings[position].Add(new Reading(words is [.., int last] ? last : null, starts[end], cost));
            }
        }
    }

    public int Length => readings.Length - 1;

    public IReadOnlyList<Reading> From(int position) => readings[position];

    /// <summary>No slot may end here, or a typed 25 could fill one slot with 20 and the next with 5.</summary>
    public bool IsInsideNumber(int position) => isInsideNumber[position];
}
