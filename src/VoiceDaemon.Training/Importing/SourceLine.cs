using VoiceDaemon.Language.Text;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Importing;

/// <summary>A line of a corpus's own files, trimmed, and its place for messages.</summary>
internal readonly record struct SourceLine(string File, int Number, string Text)
{
    public const int MaximumBytes = 1000 << 20;

    public string[] Fields => Text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The first field.</summary>
    public string Key => Text[..(Text.AsSpan().IndexOfAny(' ', '\t') is >= 0 and var end ? end : Text.Length)];

    /// <summary>All that follows the first field.</summary>
    public string Value => Text[Key.Length..].TrimStart();

    /// <summary>The lines that are not blank.</summary>
    public static SourceLine[] Read(string file) =>
    [
        .. TextFile.Read(file, MaximumBytes).Split('\n')
            .Select((text, index) => new SourceLine(file, index + 1, text.Trim()))
            .Where(line => line.Text != ""),
    ];

    public ImportedUtterance Describe(string audio, string text, string speaker = "", string sex = "") =>
        new(new Recording(Path.GetFullPath(audio), speaker, sex, text, File, Number));

    public ImportedUtterance Skip(string reason) => new(new Recording("", "", "", "", File, Number)) { Fault = reason };

    public InvalidDataException Refuse(string cause) => new($"{File}:{Number}: {cause}");
}
