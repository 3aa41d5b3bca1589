namespace VoiceDaemon.Training.Corpora;

/// <summary>Keeps a spreadsheet from running a cell as a formula, by the apostrophe with which people mark text there.</summary>
internal static class SpreadsheetText
{
    public static string Protect(string text) => LooksLikeFormula(text) ? $"'{text}" : text;

    /// <summary>Undoes <see cref="Protect"/>, and leaves the apostrophe of a word such as 'tis.</summary>
    public static string Restore(string cell) => cell.StartsWith('\'') && LooksLikeFormula(cell) ? cell[1..] : cell;

    private static bool LooksLikeFormula(string text) => text.AsSpan().TrimStart('\'').TrimStart() is ['=' or '+' or '-' or '@', ..];
}
