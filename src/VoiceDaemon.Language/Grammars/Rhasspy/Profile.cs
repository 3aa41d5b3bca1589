using System.Collections.Concurrent;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Grammars.Rhasspy;

/// <summary>
/// The folder around a <c>sentences.ini</c>, as Rhasspy lays it out. It keeps what it has read, so that a good grammar can be compiled
/// again with other lists while its files are broken or half saved.
/// </summary>
internal sealed class Profile
{
    private readonly string folder;
    private readonly ConcurrentDictionary<string, string> texts = [];

    public Profile(string fileName)
    {
        folder = Path.GetDirectoryName(fileName) ?? "";

        // Rhasspy keeps a profile in profiles/LANGUAGE, and the sentences themselves name no language.
        if (new FileInfo(fileName).Directory is { Parent.Name: "profiles", Name: ([_, _] or [_, _, '-' or '_', _, _]) and var name })
        {
            Language = name[..2].All(char.IsAsciiLetter) ? name : null;
        }

        // Any other .ini file is a grammar of its own, which takes only slot files from its folder.
        if (Path.GetFileName(fileName).Equals("sentences.ini", StringComparison.OrdinalIgnoreCase))
        {
            SentenceFolders = [Path.Combine(folder, "intents")];
            MoreSentences = [.. FilesIn("intents", "*.ini")];
            CustomWords = [.. new[] { Find("", "custom_words.txt"), Find("", "kaldi_custom_words.txt") }.OfType<string>()];
        }
    }

    public string? Language { get; }

    public IReadOnlyList<string> SentenceFolders { get; } = [];

    public IReadOnlyList<string> MoreSentences { get; } = [];

    public IReadOnlyList<string> CustomWords { get; } = [];

    public IEnumerable<string> SlotNames => FilesIn("slots", "*").Select(path => Path.GetRelativePath(Path.Combine(folder, "slots"), path));

    public IEnumerable<string> FilesRead => texts.Keys.Order(StringComparer.Ordinal);

    public string? Find(string subfolder, string name) =>
        Path.Combine(folder, subfolder, name) is var path && (texts.ContainsKey(path) || File.Exists(path)) ? path : null;

    /// <param name="place">The line that needs the file.</param>
    public string Read(string path, Place place) => texts.GetOrAdd(path, _ =>
    {
        try
        {
            return texts.Count + 1 < GrammarLimits.Files
                ? TextFile.Read(path, GrammarLimits.FileBytes)
                : throw place.Refuse($"the grammar needs more than {GrammarLimits.Files} files; join some of them");
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw place.Refuse(error.Message);
        }
    });

    /// <summary>Hidden files are left out, such as an editor's and those that macOS puts beside each copied file.</summary>
    private IEnumerable<string> FilesIn(string subfolder, string pattern) =>
        Path.Combine(folder, subfolder) is var path && Directory.Exists(path)
            ? Directory.EnumerateFiles(path, pattern, new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 8 })
                .Order(StringComparer.Ordinal)
            : [];
}
