namespace VoiceDaemon.Training.Corpora;

/// <summary>Finds files in a folder and all below it, in a fixed order, and without the hidden ones that desktops leave about.</summary>
internal static class AudioFolder
{
    /// <summary>Where a recording exists in several forms, the earlier is the better.</summary>
    public static readonly string[] Extensions =
        [".wav", ".flac", ".sph", ".nist", ".wv1", ".aiff", ".aif", ".au", ".caf", ".w64", ".ogg", ".oga", ".opus", ".mp3", ".m4a", ".aac"];

    private static readonly EnumerationOptions Everywhere =
        new() { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive };

    public static IEnumerable<string> Files(string folder) => Find(folder, "*").Where(IsAudio);

    public static bool IsAudio(string path) => Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <exception cref="DirectoryNotFoundException">There is no such folder.</exception>
    public static IEnumerable<string> Find(string folder, string pattern) => Directory.Exists(folder)
        ? Directory.EnumerateFiles(folder, pattern, Everywhere).Order(StringComparer.Ordinal)
        : throw new DirectoryNotFoundException($"{folder}: there is no such folder. Check the path.");
}
