using System.Text.RegularExpressions;

namespace VoiceDaemon.Web.Commands;

/// <summary>Adds a pronunciation to a grammar's text, and leaves its comments and layout as they are.</summary>
internal static partial class PronunciationEdit
{
    /// <summary>The word keeps its usual sound too.</summary>
    /// <exception cref="InvalidDataException">The text is laid out so that only its author can add one.</exception>
    public static string Add(string text, string fileName, string word, string sound)
    {
        if (Path.GetExtension(fileName).ToLowerInvariant() is ".gram" or ".jsgf")
        {
            return $"{text.TrimEnd()}\n/** @pronunciation {word} {word} */\n/** @pronunciation {word} {sound} */\n";
        }

        string entry = $"\"{word}\": [\"{word}\", \"{sound}\"]\n";
        return Section().Match(text) switch
        {
            { Success: false } when Path.GetExtension(fileName).ToLowerInvariant() is ".yaml" or ".yml" =>
                $"{text.TrimEnd()}\n\npronunciations:\n  {entry}",
            { Groups: var groups } when groups["indent"] is { Success: true } indent
                && !groups["word"].Captures.Any(each => each.Value.Equals(word, StringComparison.OrdinalIgnoreCase)) =>
                text.Insert(groups["body"].Index, indent.Captures[0].Value + entry),
            _ => throw new InvalidDataException($"Add this one yourself, under Commands: '{word}' may sound like '{sound}'."),
        };
    }

    [GeneratedRegex("""(?m)^pronunciations:.*\n?(?<body>(?:(?<indent> +)["']?(?<word>[^\s"':#]+).*\n?|\s*(?:#.*)?\n)*)""")]
    private static partial Regex Section();
}
