using System.Globalization;

namespace VoiceDaemon.Training.Importing;

/// <summary>
/// A Kaldi data folder: <c>text</c> and <c>wav.scp</c>, and perhaps <c>segments</c>, <c>utt2spk</c> and <c>spk2gender</c>.
/// </summary>
internal sealed class KaldiFolder
{
    private readonly Dictionary<string, SourceLine> sources;
    private readonly Dictionary<string, SourceLine> segments;
    private readonly Dictionary<string, SourceLine> speakers;
    private readonly Dictionary<string, SourceLine> sexes;
    private readonly List<string> roots;

    private KaldiFolder(string folder, string? audioFolder)
    {
        sources = Table(Path.Combine(folder, "wav.scp"));
        (segments, speakers, sexes) = (Optional("segments"), Optional("utt2spk"), Optional("spk2gender"));

        // A relative path starts at the recipe's folder, which lies somewhere above its data.
        roots = audioFolder is null ? [] : [audioFolder];
        for (var above = new DirectoryInfo(folder); above is not null; above = above.Parent)
        {
            roots.Add(above.FullName);
        }

        Dictionary<string, SourceLine> Optional(string name) =>
            Path.Combine(folder, name) is var file && File.Exists(file) ? Table(file) : [];
    }

    public static IEnumerable<ImportedUtterance> Read(string source, string? audioFolder) =>
        Table(Path.Combine(source, "text")).Values.OrderBy(line => line.Number).Select(new KaldiFolder(source, audioFolder).Describe);

    private static Dictionary<string, SourceLine> Table(string file)
    {
        Dictionary<string, SourceLine> table = [];
        foreach (var line in SourceLine.Read(file))
        {
            if (!table.TryAdd(line.Key, line))
            {
                throw line.Refuse($"'{line.Key}' is on line {table[line.Key].Number} too. Remove one of them.");
            }
        }

        return table;
    }

    /// <summary>Reads <c>utterance recording start end [channel]</c>. An end of -1 is the end of the recording.</summary>
    private static Cut? Segment(string[] fields)
    {
        double Number(int index) => double.TryParse(fields[index], NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : double.NaN;

        return fields.Length is 4 or 5 && (Number(2), Number(3)) is ( >= 0 and var start, var end) && (end > start || end == -1)
            && (fields.Length == 4 || Number(4) is >= 0 and < 1024)
                ? new Cut(fields[0], fields.Length == 5 ? (int)Number(4) : null, start, end == -1 ? null : end)
                : null;
    }

    private ImportedUtterance Describe(SourceLine text)
    {
        string id = text.Key;
        Cut? cut = null;
        if (segments.TryGetValue(id, out var segment) && (cut = Segment(segment.Fields)) is null)
        {
            return segment.Skip("a segment needs an utterance, a recording, a start and a later end, in seconds such as 1.5");
        }

        string recording = cut is null ? id : segment.Fields[1];
        if (!sources.TryGetValue(recording, out var source))
        {
            return text.Skip($"'{recording}' is not in {(cut is null && segments.Count > 0 ? "segments" : "wav.scp")}");
        }

        if (KaldiAudio.Find(source.Value) is not var (file, channel))
        {
            return source.Skip("commands are never run, and this one does more than decode a file; save its output and list that");
        }

        // Kaldi's way to say that the speaker is unknown is to name the utterance again.
        string speaker = speakers.TryGetValue(id, out var named) ? named.Value : id;
        string sex = sexes.TryGetValue(speaker, out var given) && given.Value.ToLowerInvariant() is ("m" or "f") and var known ? known : "";
        string path = roots.Select(root => Path.Combine(root, file)).FirstOrDefault(File.Exists, file);
        return text.Describe(path, ToolkitMarks.Translate(text.Fields[1..]), speaker == id ? "" : speaker, sex) with
        {
            Cut = channel is null ? cut : (cut ?? new Cut(id)) with { Channel = channel },
        };
    }
}
