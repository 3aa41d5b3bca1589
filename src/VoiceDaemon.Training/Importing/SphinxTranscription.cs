using System.Text.RegularExpressions;

namespace VoiceDaemon.Training.Importing;

/// <summary>
/// SphinxTrain's lines of <c>&lt;s&gt; words &lt;/s&gt; (id)</c>, with the file of paths that lists them in the same order.
/// </summary>
internal static partial class SphinxTranscription
{
    public static IEnumerable<ImportedUtterance> Read(string source, string? audioFolder)
    {
        var lines = SourceLine.Read(source);
        string folder = Path.GetDirectoryName(Path.GetFullPath(source))!, usual = Path.Combine(folder, "..", "wav");
        var audio = new AudioIndex(audioFolder ?? (Directory.Exists(usual) ? usual : folder));
        string? list = Array.Find([Path.ChangeExtension(source, ".fileids"), Path.Combine(folder, "fileids")], File.Exists);
        string[] paths = list is null ? [] : Array.ConvertAll(SourceLine.Read(list), line => line.Text);

        return lines.Select((line, index) =>
        {
            var id = Id().Match(line.Text);
            string? listed = paths.ElementAtOrDefault(index);

            // The id has the last word, so that two files that are out of step cannot give a recording another's words.
            string? name = !id.Success ? (paths.Length == lines.Length ? listed : null)
                : listed?.Split('/', '\\')[^1] == id.Groups[1].Value ? listed
                : id.Groups[1].Value;
            var words = line with { Text = line.Text[..^id.Length] };
            return name is null
                ? line.Skip("the line does not end with its file's name in brackets")
                : audio.Describe(line, name, ToolkitMarks.Translate(words.Fields));
        });
    }

    [GeneratedRegex(@"(?<=^|[\s>])\(\s*([^()]+?)\s*\)$")]
    private static partial Regex Id();
}
