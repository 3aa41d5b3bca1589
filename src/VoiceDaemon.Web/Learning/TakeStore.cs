using System.Globalization;
using System.IO.Compression;
using System.Text.Json.Nodes;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Language.Text;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Training.Checking;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Learning;

/// <summary>The recordings of prompts. Each is a WAV file beside a note of its text and its flaws.</summary>
internal sealed class TakeStore(DataFolder data)
{
    private const int MostTakes = 1000;
    private const int LongestText = 500;

    private string Folder => data.Folder("takes");

    public static string CheckedText(string? text) => text is { Length: <= LongestText } && Words.Split(text).Count > 0
        ? text
        : throw new InvalidDataException($"'text' must be the words that are read, in at most {LongestText} characters.");

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<JsonObject> List() =>
        [.. Directory.GetFiles(Folder, "*.json").Order(StringComparer.Ordinal).Select(StoredJson.Read).OfType<JsonObject>()];

    public IReadOnlyList<Recording> Flawless() =>
        [.. List().Where(take => take["flaws"] is JsonArray { Count: 0 }).Select(take => RecordingOf(take.Text("id"), take.Text("text")))];

    public string AudioOf(string id) => File.Exists(PathOf(id, "wav")) ? PathOf(id, "wav") : throw Refusal.Missing("such take");

    /// <summary>Checks it as <c>voiced corpus check</c> would. A take with flaws is kept, to be heard, but is not learned from.</summary>
    public JsonObject Add(string text, float[] samples, Recognizer judge)
    {
        if (Directory.GetFiles(Folder, "*.json").Length >= MostTakes)
        {
            throw new InvalidDataException($"There are {MostTakes} takes, which is the limit. Export them, and delete some.");
        }

        string id = DateTime.UtcNow.ToString("yyyyMMdd-HHmmss-ffffff", CultureInfo.InvariantCulture);
        AtomicFile.Write(PathOf(id, "wav"), file => file.Write(WaveWriter.Encode(samples, DaemonControl.SampleRate)));
        CorpusReport report = new CorpusChecker(judge.Model) { Grammar = judge.Grammar }.Check([RecordingOf(id, text)], threads: 1);
        JsonObject take = new()
        {
            ["id"] = id,
            ["text"] = text,
            ["seconds"] = Math.Round((double)samples.Length / DaemonControl.SampleRate, 1),
            ["flaws"] = report.Flaws.ToJsonArray(flaw => flaw.Cause),
        };
        StoredJson.Write(PathOf(id, "json"), take);
        return take;
    }

    public void Delete(string id)
    {
        File.Delete(AudioOf(id));
        File.Delete(PathOf(id, "json"));
    }

    public void DeleteAll() => Directory.Delete(Folder, recursive: true);

    /// <summary>Packs the flawless takes with their manifest.</summary>
    public string Export(Scratch scratch)
    {
        string corpus = Directory.CreateDirectory(scratch.PathOf("takes")).FullName, archive = scratch.PathOf("takes.zip");
        List<Recording> copies = [];
        foreach (Recording take in Flawless())
        {
            copies.Add(take with { Path = Path.Combine(corpus, Path.GetFileName(take.Path)) });
            File.Copy(take.Path, copies[^1].Path);
        }

        ManifestWriter.Write(Path.Combine(corpus, "manifest.tsv"), copies.Count > 0 ? copies : throw Refusal.Missing("good take yet"));
        ZipFile.CreateFromDirectory(corpus, archive, CompressionLevel.Fastest, includeBaseDirectory: false);
        return archive;
    }

    private string PathOf(string id, string extension) => Path.Combine(Folder, $"{DataFolder.Checked(id)}.{extension}");

    private Recording RecordingOf(string id, string text) =>
        new(PathOf(id, "wav"), Speaker: "owner", Sex: "", text, Manifest: "takes", Line: 0);
}
