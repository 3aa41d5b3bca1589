using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Grammars.Hassil;

/// <summary>Loads the further files of one grammar, which share one file's limit of size.</summary>
internal sealed class YamlFiles
{
    private const int MostFiles = 2000;

    private long length;

    public List<string> Read { get; } = [];

    public List<GrammarFault> Warnings { get; } = [];

    /// <summary>Hidden ones are left out, such as an editor's and those that macOS puts beside each copied file.</summary>
    public static IEnumerable<string> In(string folder, bool isDeep = false) => Directory.Exists(folder)
        ? Directory.EnumerateFiles(folder, "*.y*ml", new EnumerationOptions { RecurseSubdirectories = isDeep, MaxRecursionDepth = 4 })
            .Take(MostFiles + 1).Order(StringComparer.Ordinal)
        : [];

    /// <returns>Null if the file is missing or empty.</returns>
    public YamlValue? Load(string path, FaultList faults)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        string text = TextFile.Read(path, GrammarLimits.FileBytes);
        Read.Add(path);
        return Read.Count > MostFiles || (length += text.Length) > GrammarLimits.FileBytes
            ? throw new Place(path, 0).Refuse($"the grammar has more than {MostFiles} files or {GrammarLimits.FileBytes >> 20} MiB in all")
            : new YamlLoader(text, path, faults).Load();
    }
}
