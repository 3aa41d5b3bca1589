using System.Globalization;
using System.Text.RegularExpressions;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Training.Importing;

/// <summary>The words in HTK's label lines: <c>[start [end]] name [score] {auxname [auxscore]}</c>.</summary>
internal static partial class HtkLabels
{
    private static readonly string[] Pauses = ["sil", "sp", "silence", "sent-start", "sent-end"];

    /// <summary>The highest level, which is the words, of the first alternative.</summary>
    /// <exception cref="InvalidDataException">A label's escapes are not UTF-8.</exception>
    public static string Transcript(IEnumerable<SourceLine> lines)
    {
        List<string[]> labels = [.. lines.TakeWhile(line => line.Text != "///").SelectMany(Levels)];
        int levels = labels.Select(names => names.Length).DefaultIfEmpty().Max();
        var words = labels.Where(names => names.Length == levels).Select(names => names[^1]);
        return ToolkitMarks.Translate(words.Where(word => !Pauses.Contains(word, StringComparer.OrdinalIgnoreCase)));
    }

    /// <summary>A pattern or a folder. Backslashes stay, since they are more often Windows' separators than escapes here.</summary>
    public static string[] Paths(SourceLine line) => [.. Name().Matches(line.Text).Select(name => name.Groups["text"].Value)];

    private static IEnumerable<string[]> Levels(SourceLine line)
    {
        string[] fields = [.. Paths(line).Select(text => Unescape(text, line))];
        int times = fields.SkipLast(1).Take(2).TakeWhile(field => field.All(char.IsAsciiDigit)).Count();
        if (times == 0)
        {
            // Other tools write a whole sentence on one line of a .lab file.
            return fields.Select(word => new[] { word });
        }

        List<string> names = [];
        for (int i = times; i < fields.Length; i++)
        {
            names.Add(fields[i]);
            i += i + 1 < fields.Length && double.TryParse(fields[i + 1], CultureInfo.InvariantCulture, out _) ? 1 : 0;
        }

        return [[.. names]];
    }

    private static string Unescape(string text, SourceLine line)
    {
        try
        {
            return HtkText.Unescape(text);
        }
        catch (FormatException fault)
        {
            throw line.Refuse(fault.Message);
        }
    }

    [GeneratedRegex("""
        "(?<text>(\\.|[^"\\])*)"(?!\S) | '(?<text>(\\.|[^'\\])*)'(?!\S) | (?<text>(\\.|\S)+)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Name();
}
