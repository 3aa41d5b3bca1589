using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Importing;

/// <summary>A folder for each word or phrase, as in Google's Speech Commands, which may hold a folder for each speaker.</summary>
internal static class WordFolders
{
    // Speech Commands names a file for its speaker, this, and the number of the take.
    private const string AfterSpeaker = "_nohash_";

    /// <summary>A folder such as <c>_background_noise_</c> holds no word.</summary>
    public static IEnumerable<ImportedUtterance> Read(string source) =>
        from file in AudioFolder.Files(source)
        let parts = Path.GetRelativePath(source, file).Split(Path.DirectorySeparatorChar)
        where parts.Length > 1 && !parts[0].StartsWith('_')
        let speaker = parts.Length > 2 ? parts[1] : parts[1].Split(AfterSpeaker) is [var name, _] ? name : ""
        select new SourceLine(file, 1, "").Describe(file, parts[0].Replace('_', ' '), speaker);
}
