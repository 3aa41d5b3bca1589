using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Training.Corpora;

/// <summary>Reads the table that lists a corpus: the columns <c>path</c>, <c>speaker</c>, <c>sex</c> and <c>text</c>.</summary>
public static class Manifest
{
    private const int MaximumBytes = 512 * 1024 * 1024;
    private const int RowsSearchedForHeader = 50;
    private const string HeaderAdvice = "Start with a row that names the columns path, speaker, sex and text, separated by tabs.";

    private static readonly char[] Separators = ['\t', ',', ';'];
    private static readonly string[] RequiredColumns = ["path", "text"];
    private static readonly string[] KnownColumns = [.. RequiredColumns, "speaker", "sex"];

    /// <summary>Reads every row. It does not look at the audio, so one missing file need not stop a training run.</summary>
    /// <exception cref="InvalidDataException">The table is malformed. The message names the line.</exception>
    /// <exception cref="IOException">The manifest cannot be read.</exception>
    public static IReadOnlyList<Recording> Read(string path)
    {
        string text = TextFile.Read(path, MaximumBytes);
        Header header = FindHeader(text, path);
        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;

        // Manifests that were joined end to end repeat their header.
        List<Recording> recordings =
        [
            .. DelimitedText.Rows(text, header.Separator)
                .Where(row => row.Line > header.Line && !row.Cells.SequenceEqual(header.Names, StringComparer.OrdinalIgnoreCase))
                .Select(row => ToRecording(row.Cells, header, folder, path, row.Line)),
        ];
        return recordings.Count > 0
            ? recordings
            : throw Fault(path, header.Line, "no recordings follow the header. Add a row for each audio file.");
    }

    /// <summary>Whether a file is meant as a manifest, to judge by its header.</summary>
    internal static bool IsOne(string path)
    {
        try
        {
            return FindHeader(TextFile.Read(path, MaximumBytes), path) is not null;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    /// <summary>The header is the row that names the most columns, under whichever separator makes it so.</summary>
    private static Header FindHeader(string text, string path)
    {
        Header? header = Separators
            .SelectMany(separator => DelimitedText.Rows(text, separator)
                .Take(RowsSearchedForHeader)
                .Select(row => new Header(separator, row.Line, row.Cells.ConvertAll(cell => cell.ToLowerInvariant()))))
            .MaxBy(candidate => KnownColumns.Count(candidate.Names.Contains));
        if (header is null || !KnownColumns.Any(header.Names.Contains))
        {
            throw Fault(path, 1, $"{(header is null ? "the manifest is empty" : "there is no header")}. {HeaderAdvice}");
        }

        if (Array.Find(RequiredColumns, name => !header.Names.Contains(name)) is { } missing)
        {
            throw Fault(path, header.Line, $"the header has no column '{missing}'. {HeaderAdvice}");
        }

        if (Array.Find(KnownColumns, name => header.Names.IndexOf(name) != header.Names.LastIndexOf(name)) is { } repeated)
        {
            throw Fault(path, header.Line, $"the header has two columns called '{repeated}'. Rename or remove one.");
        }

        return header;
    }

    private static Recording ToRecording(List<string> cells, Header header, string folder, string manifest, int line)
    {
        if (cells.FindLastIndex(cell => cell.Length > 0) >= header.Names.Count)
        {
            string advice = header.Separator == '\t' ? "Remove the extra tab." : $"Put text that holds a '{header.Separator}' in quotes.";
            throw Fault(manifest, line, $"the row has {cells.Count} cells, but the header has {header.Names.Count}. {advice}");
        }

        string? Cell(string name) => cells.ElementAtOrDefault(header.Names.IndexOf(name))?.Replace('\n', ' ');

        if (Cell("path") is not { } audio || Cell("text") is not { } text)
        {
            string separators = header.Separator == '\t' ? "tabs" : $"'{header.Separator}'";
            throw Fault(manifest, line, $"the row has {cells.Count} of {header.Names.Count} cells. Separate them with {separators}.");
        }

        if (audio.Length == 0)
        {
            throw Fault(manifest, line, "the path is empty. Name the audio file, or remove the row.");
        }

        string sex = Cell("sex")?.ToLowerInvariant() switch
        {
            null or "" => "",
            "m" or "male" => "m",
            "f" or "female" => "f",
            _ => throw Fault(manifest, line, $"the sex is '{Cell("sex")}'. Write m or f, or leave the cell empty."),
        };
        string path = Path.GetFullPath(audio.Replace('\\', '/'), folder), speaker = SpreadsheetText.Restore(Cell("speaker") ?? "");
        return new Recording(path, speaker, sex, SpreadsheetText.Restore(text), manifest, line)
        {
            Intent = Cell("intent"),
            Slots = Cell("slots"),
        };
    }

    private static InvalidDataException Fault(string path, int line, string cause) => new($"{path}:{line}: {cause}");

    private sealed record Header(char Separator, int Line, List<string> Names);
}
