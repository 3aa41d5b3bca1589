namespace VoiceDaemon.Language.Grammars;

/// <summary>Finds the name that the user probably meant.</summary>
public static class Suggestion
{
    private const int LongestName = 64;
    private const int MostCandidates = 2000;

    public static string? Nearest(string name, IEnumerable<string> known)
    {
        int allowed = name.Length <= 4 ? 1 : 2;
        return name.Length > LongestName ? null : known
            .Take(MostCandidates)
            .Where(candidate => Math.Abs(candidate.Length - name.Length) <= allowed)
            .Select(candidate => (Name: candidate, Edits: Edits(name.ToLowerInvariant(), candidate.ToLowerInvariant())))
            .Where(candidate => candidate.Edits <= allowed)
            .OrderBy(candidate => candidate.Edits)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
    }

    /// <summary>Ends a fault's message with the likely name or, failing that, with <paramref name="advice"/>.</summary>
    public static string Or(string name, IEnumerable<string> known, string advice) =>
        Nearest(name, known) is { } nearest ? $"did you mean '{nearest}'?" : advice;

    /// <summary>Edit distance in which swapping two neighbours counts once.</summary>
    internal static int Edits(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
