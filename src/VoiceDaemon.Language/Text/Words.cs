using System.Globalization;
using System.Text;

namespace VoiceDaemon.Language.Text;

/// <summary>
/// The normal form in which grammars, transcripts and lexicons meet: composed, lower case, with straight apostrophes,
/// and without invisible characters or outer punctuation.
/// </summary>
public static class Words
{
    private const string SpokenSymbols = "%‰&+°@#=";

    private static readonly Lazy<(string Typed, string Meant)[]> LookAlikes = new(() =>
    [
        .. EmbeddedData.Rows("look-alikes.txt")
            .Select(row => (string.Concat(row[..^2].Select(point => (char)Convert.ToInt32(point, 16))), row[^1])),
    ]);

    /// <summary>One word's normal form, or "" for mere punctuation. A hyphen inside it stays; <see cref="Split"/> parts there.</summary>
    public static string Normalize(string word)
    {
        var folded = Fold(word);
        var words = Find(folded);
        return words.Count == 0 ? "" : folded[words[0].Start..words[^1].End];
    }

    /// <summary>The words of a text, each in its normal form.</summary>
    public static IReadOnlyList<string> Split(string text)
    {
        var folded = Fold(text);
        return Find(folded).ConvertAll(word => folded[word]);
    }

    /// <summary>A normal-form word as it is typed on an English keyboard. The vowel signs of Indian scripts are no accents.</summary>
    internal static string WithoutAccents(string word) => CanonicalForms.Compose(string.Concat(
        from letter in CanonicalForms.Decompose(word)
        where letter is < '\u0300' or > '\u036F'
        select letter switch { 'đ' => 'd', 'ł' => 'l', 'ø' => 'o', _ => letter }));

    /// <summary>Evens out case, composition and look-alike characters, and leaves punctuation where it is.</summary>
    internal static string Fold(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.ToLowerInvariant();
        }

        // Decomposing comes first because some capitals, such as İ, have a lower case only in pieces.
        var lower = CanonicalForms.Decompose(text).ToLowerInvariant();
        foreach (var (typed, meant) in LookAlikes.Value)
        {
            lower = lower.Replace(typed, meant, StringComparison.Ordinal);
        }

        var visible = new StringBuilder(lower.Length);
        foreach (var rune in lower.EnumerateRunes())
        {
            if (!IsInvisible(rune))
            {
                visible.Append(Narrow(rune).ToString());
            }
        }

        return CanonicalForms.Compose(visible.ToString());
    }

    internal static bool IsMark(Rune rune) =>
        Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    /// <summary>Zero-width spaces and joiners, soft hyphens, direction marks and variation selectors.</summary>
    private static bool IsInvisible(Rune rune) =>
        Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format || rune.Value is >= 0xFE00 and <= 0xFE0F;

    /// <summary>Full-width forms and the digits of every script, as ASCII.</summary>
    private static Rune Narrow(Rune rune) =>
        rune.Value is >= 0xFF01 and <= 0xFF5E ? new Rune(rune.Value - 0xFF01 + '!')
        : Rune.IsDigit(rune) ? new Rune('0' + (int)Rune.GetNumericValue(rune))
        : rune;

    private static List<Range> Find(string folded)
    {
        List<Range> words = [];
        var start = -1;
        var previous = default(Rune);
        for (var index = 0; index <= folded.Length; index += previous.Utf16SequenceLength)
        {
            var rune = RuneAt(folded, index);
            var belongs = start >= 0
                ? IsSpoken(rune) || IsMark(rune) || Joins(previous, rune, RuneAt(folded, index + 1))
                : IsSpoken(rune) || (previous != rune && OpensNumber(folded.AsSpan(index)));
            if (belongs && start < 0)
            {
                start = index;
            }
            else if (!belongs && start >= 0)
            {
                words.Add(start..index);
                start = -1;
            }

            previous = rune;
        }

        return words;
    }

    private static Rune RuneAt(string text, int index) =>
        index < text.Length && Rune.TryGetRuneAt(text, index, out var rune) ? rune : default;

    private static bool IsSpoken(Rune rune) =>
        Rune.IsLetterOrDigit(rune)
        || (rune.IsBmp && SpokenSymbols.Contains((char)rune.Value))
        || Rune.GetUnicodeCategory(rune) == UnicodeCategory.CurrencySymbol;

    /// <summary>Whether punctuation is part of the word around it, as in "it's", "a.m", "1.5" and "1,000".</summary>
    private static bool Joins(Rune before, Rune punctuation, Rune after) => punctuation.Value switch
    {
        '\'' => Rune.IsLetter(after),
        '.' => Rune.IsDigit(after) ? Rune.IsDigit(before) || before.Value == '-' : Rune.IsLetter(after) && Rune.IsLetter(before),
        ',' => Rune.IsDigit(after) && Rune.IsDigit(before),
        _ => false,
    };

    private static bool OpensNumber(ReadOnlySpan<char> text) =>
        text is ['-' or '.', >= '0' and <= '9', ..] or ['-', '.', >= '0' and <= '9', ..];
}
