namespace VoiceDaemon.Training.Evaluation;

/// <summary>A word that was said, and the word that was heard in its place.</summary>
/// <param name="Said">Null in an insertion.</param>
/// <param name="Heard">Null in a deletion.</param>
public readonly record struct WordPair(string? Said, string? Heard);

/// <summary>Lines up two sentences as NIST's sclite does, so that the error counts are the ones that other people publish.</summary>
internal static class WordAlignment
{
    // These are not the edit distance: an insertion and a deletion are preferred to two substitutions.
    private const int SubstitutionCost = 4;
    private const int GapCost = 3;

    public static IReadOnlyList<WordPair> Align(IReadOnlyList<string> said, IReadOnlyList<string> heard)
    {
        int[,] costs = new int[said.Count + 1, heard.Count + 1];
        for (int i = 0; i <= said.Count; i++)
        {
            for (int j = 0; j <= heard.Count; j++)
            {
                costs[i, j] = i == 0 || j == 0
                    ? (i + j) * GapCost
                    : Math.Min(Paired(i, j), Math.Min(costs[i - 1, j], costs[i, j - 1]) + GapCost);
            }
        }

        // Paths of one cost can differ in their counts, so ties go sclite's way: from the end, a pair first and then an insertion.
        List<WordPair> pairs = [];
        for (int i = said.Count, j = heard.Count; i + j > 0;)
        {
            pairs.Add(
                i > 0 && j > 0 && costs[i, j] == Paired(i, j) ? new(said[--i], heard[--j])
                : j > 0 && costs[i, j] == costs[i, j - 1] + GapCost ? new(null, heard[--j])
                : new(said[--i], null));
        }

        pairs.Reverse();
        return pairs;

        int Paired(int i, int j) => costs[i - 1, j - 1] + (said[i - 1] == heard[j - 1] ? 0 : SubstitutionCost);
    }
}
