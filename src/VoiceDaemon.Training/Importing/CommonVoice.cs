using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Training.Importing;

/// <summary>Mozilla's Common Voice: a table beside a folder of clips. Its first release had other columns, and no speakers.</summary>
internal static class CommonVoice
{
    // Of the 128 hexadecimal digits of a hash, which stay distinct among far more speakers than there are.
    private const int SpeakerDigits = 16;

    public static IEnumerable<ImportedUtterance> Read(string source, string? audioFolder)
    {
        string file = Directory.Exists(source) ? Path.Combine(source, "validated.tsv") : source;
        string table = TextFile.Read(file, SourceLine.MaximumBytes), folder = Path.GetDirectoryName(Path.GetFullPath(file))!;
        char separator = "\t,;".MaxBy(each => DelimitedText.Rows(table, each).FirstOrDefault().Cells?.Count);
        var rows = DelimitedText.Rows(table, separator);
        var header = rows.FirstOrDefault().Cells ?? [];
        int Column(params string[] names) => header.FindIndex(name => names.Contains(name, StringComparer.OrdinalIgnoreCase));

        int path = Column("path", "filename"), text = Column("sentence", "text"), client = Column("client_id"), gender = Column("gender");
        if (path < 0 || text < 0)
        {
            throw new SourceLine(file, 1, "").Refuse("the first row does not name the columns path and sentence, as Common Voice's does.");
        }

        audioFolder ??= Path.Combine(folder, "clips") is var clips && Directory.Exists(clips) ? clips : folder;
        return rows.Skip(1).Select(row =>
        {
            var line = new SourceLine(file, row.Line, "");
            string Cell(int column) => row.Cells.ElementAtOrDefault(column) ?? "";
            return Cell(path) == "" || row.Cells.Count <= text
                ? line.Skip("the row has no path or no sentence")
                : line.Describe(Clip(Path.Combine(audioFolder, Cell(path))), Cell(text), Speaker(Cell(client)), Sex(Cell(gender)));
        });
    }

    /// <summary>Some releases leave the extension out.</summary>
    private static string Clip(string path) => Path.HasExtension(path) ? path : $"{path}.mp3";

    private static string Speaker(string client) =>
        client.Length > SpeakerDigits && client.All(char.IsAsciiHexDigit) ? client[..SpeakerDigits] : client;

    private static string Sex(string gender) => gender.ToLowerInvariant() switch
    {
        "male" or "male_masculine" => "m",
        "female" or "female_feminine" => "f",
        _ => "",
    };
}
