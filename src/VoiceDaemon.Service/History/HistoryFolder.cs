using System.Globalization;
using System.Text;
using System.Text.Json;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.History;

/// <summary>
/// A site's history: numbered files of JSON lines, of which the oldest goes when there are too many. Lines are only appended, and never
/// forced to the disk, so an SD card sees few writes and a kill costs at most the line in hand. Other processes may read and erase it.
/// </summary>
public sealed class HistoryFolder(DaemonSettings settings)
{
    public const int FileBytes = 1 << 20;
    public const int MostFiles = 48;

    // The format's version is in the name, so that another's files are left alone.
    private const string Prefix = "v1-", Extension = ".jsonl";

    private const int ShortIdLength = 8;

    private readonly string folder = StateStore.PathOf(settings, "history", extension: "");
    private string? latest;

    /// <summary>An id begins with its time, so its end tells it from its neighbours.</summary>
    public static string ShortId(Guid id) => $"{id}"[^ShortIdLength..];

    /// <summary>Newest first. A line that is damaged is passed over.</summary>
    public IEnumerable<HistoryEntry> Read(DateTimeOffset since = default)
    {
        Dictionary<Guid, HistoryEntry> later = [];
        foreach (string file in Files().Reverse().Where(file => File.GetLastWriteTimeUtc(file) >= since.UtcDateTime))
        {
            foreach (HistoryEntry line in LinesOf(file).Reverse().Select(Parse).OfType<HistoryEntry>())
            {
                later.Remove(line.Id, out HistoryEntry? notes);
                if (line.Time is null)
                {
                    later[line.Id] = line.And(notes);
                }
                else if (line.Time >= since)
                {
                    yield return line.And(notes);
                }
            }
        }
    }

    /// <param name="id">The whole id, or its end.</param>
    /// <exception cref="InvalidDataException">There is no such entry.</exception>
    public HistoryEntry Find(string id) =>
        Read().FirstOrDefault(entry => id.Length > 0 && $"{entry.Id}".EndsWith(id, StringComparison.OrdinalIgnoreCase))
        ?? throw new InvalidDataException($"The history of the site '{settings.Site.Name}' has no entry '{id}'.");

    /// <summary>Removes every entry, and the recordings that they name.</summary>
    public void Erase()
    {
        foreach (string audio in Read().Select(entry => entry.Audio).OfType<string>().Where(Listening.RecordingFolder.IsRecording))
        {
            File.Delete(audio);
            File.Delete(Path.ChangeExtension(audio, ".json"));
        }

        Array.ForEach(Files(), File.Delete);
    }

    /// <summary>One thread appends at a time.</summary>
    internal void Append(HistoryEntry line)
    {
        // The first of a run begins a new line, in case a power cut left half of one.
        byte[] bytes = Encoding.UTF8.GetBytes($"{(latest is null ? "\n" : "")}{line.ToJson()}\n");
        if (latest is null || new FileInfo(latest) is not { Exists: true, Length: var length } || length + bytes.Length > FileBytes)
        {
            latest = NextFile(bytes.Length);
        }

        using FileStream file = PrivateFile.Open(latest, FileMode.Append);
        file.Write(bytes);
    }

    private static HistoryEntry? Parse(string line)
    {
        try
        {
            return line == "" ? null : JsonSerializer.Deserialize(line, HistoryJson.Default.HistoryEntry);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static string[] LinesOf(string file)
    {
        try
        {
            return File.ReadAllLines(file);
        }
        catch (FileNotFoundException)
        {
            // It was the oldest, and has just made way.
            return [];
        }
    }

    private string[] Files() =>
        Directory.Exists(folder) ? [.. Directory.GetFiles(folder, $"{Prefix}????????{Extension}").Order(StringComparer.Ordinal)] : [];

    private string NextFile(int bytesToAdd)
    {
        Directory.CreateDirectory(folder);
        string[] files = Files();
        if (files is [.., var last] && new FileInfo(last).Length + bytesToAdd <= FileBytes)
        {
            return last;
        }

        Array.ForEach(files[..Math.Max(0, files.Length + 1 - MostFiles)], File.Delete);
        string? digits = Path.GetFileNameWithoutExtension(files.LastOrDefault())?[Prefix.Length..];
        _ = int.TryParse(digits, CultureInfo.InvariantCulture, out int number);
        return Path.Combine(folder, FormattableString.Invariant($"{Prefix}{number + 1:00000000}{Extension}"));
    }
}
