using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Importing;

/// <summary>The audio below a folder, found by names that lack an extension and may have folders from another machine.</summary>
internal sealed class AudioIndex
{
    private readonly string root;
    private readonly ILookup<string, string> byName;

    public AudioIndex(string folder)
    {
        root = Path.GetFullPath(folder);
        string[] extensions = [.. AudioFolder.Extensions, AudioCutter.RawExtension];
        Files =
        [
            .. from file in AudioFolder.Find(root, "*")
               let rank = Array.IndexOf(extensions, Path.GetExtension(file).ToLowerInvariant())
               where rank >= 0
               group (file, rank) by Path.ChangeExtension(file, null) into forms
               select forms.MinBy(form => form.rank).file,
        ];
        byName = Files.ToLookup(file => Path.GetFileNameWithoutExtension(file), StringComparer.OrdinalIgnoreCase);
    }

    public IReadOnlyList<string> Files { get; }

    public bool Holds(string path) => byName[Path.GetFileNameWithoutExtension(path)].Contains(path);

    /// <summary>The file with this name, or those among several whose folders agree with it furthest.</summary>
    public string[] Find(string name)
    {
        string[] wanted = Backwards(name);
        return byName[wanted[0]].GroupBy(Agreement).MaxBy(files => files.Key)?.ToArray() ?? [];

        int Agreement(string file) =>
            Backwards(Path.ChangeExtension(file, null)).Zip(wanted).TakeWhile(each => each.First == each.Second).Count();
    }

    public ImportedUtterance Describe(SourceLine line, string name, string text) => Find(name) switch
    {
        [] => line.Skip($"there is no audio for '{name}' in {root}; give its folder with --audio"),
        [var file] => DescribeFile(line, file, text),
        var files => line.Skip($"'{name}' could be {files[0]} or {files[1]}"),
    };

    /// <summary>A folder that holds the file is taken to be its speaker's.</summary>
    public ImportedUtterance DescribeFile(SourceLine line, string file, string text) =>
        line.Describe(file, text, speaker: Path.GetFileName(Path.GetDirectoryName(Path.GetRelativePath(root, file))) ?? "");

    private static string[] Backwards(string path) => [.. Enumerable.Reverse(path.Split('/', '\\'))];
}
