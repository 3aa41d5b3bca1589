using VoiceDaemon.Audio.Files;
using VoiceDaemon.Language.Text;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Importing;

/// <summary>
/// A folder of recordings as people make one: with manifests of any name at any depth, with a text file beside each recording, or with
/// a folder for each word. Nothing outside it is read.
/// </summary>
/// <param name="Unusable">A line for each recording that is left out, with the cause.</param>
/// <param name="Lexicon">The <c>lexicon.tsv</c> in it, if there is one.</param>
public sealed record HomemadeCorpus(IReadOnlyList<Recording> Recordings, IReadOnlyList<string> Unusable, string? Lexicon)
{
    private const string LexiconName = "lexicon.tsv";
    private const int LongestTranscript = 64 << 10;
    private const int CausesInARefusal = 3;

    /// <param name="opensAudio">Whether to make sure that each recording can be read, which takes time.</param>
    /// <exception cref="InvalidDataException">A manifest is faulty, or nothing can be used. Paths start from the folder.</exception>
    public static HomemadeCorpus Read(string folder, bool opensAudio)
    {
        var (audio, top) = (new AudioIndex(folder), Top(folder));
        string[] files = [.. AudioFolder.Find(folder, "*").Where(file => FileFence.Holds(folder, file))];
        ImportedUtterance[] all;
        try
        {
            all = [.. Utterances(top, files, audio).Select(each => each with { Fault = each.Fault ?? Objection(each.Recording) })];
        }
        catch (InvalidDataException fault)
        {
            throw new InvalidDataException(Relative(fault.Message), fault);
        }

        string[] unusable = [.. all.Select(each => each.Fault).OfType<string>().Select(Relative)];
        return all.Where(each => each.Fault is null).Select(each => each.Recording).DistinctBy(each => each.Path).ToArray() switch
        {
            [_, ..] usable => new(usable, unusable, files.FirstOrDefault(file => Path.GetFileName(file) == LexiconName)),
            _ when unusable is [_, ..] => throw new InvalidDataException(
                $"None of its {unusable.Length} recordings can be used.\n{string.Join('\n', unusable.Take(CausesInARefusal))}"),
            _ => throw new InvalidDataException(audio.Files.Count == 0
                ? "It holds no recordings."
                : "Nothing tells what was said. Add a manifest, a .txt beside each recording, or a folder for each word."),
        };

        string Relative(string message) => message.Replace($"{top}/", "").Replace($"{folder}/", "");

        string? Objection(Recording recording) =>
            !FileFence.Holds(folder, recording.Path) ? $"{recording.Manifest}:{recording.Line}: the recording lies outside the corpus"
            : SpokenWords.In(recording.Text).Count == 0 ? $"{recording.Path}: its transcript has no words"
            : opensAudio ? WhyUnreadable(recording.Path)
            : null;
    }

    /// <summary>People zip a folder as often as its contents. One that holds audio may be a word's, and is not entered.</summary>
    private static string Top(string folder) =>
        new DirectoryInfo(folder).GetDirectories("*", new EnumerationOptions()) is [var only] && !HoldsAudio(folder)
        && (!HoldsAudio(only.FullName) || only.EnumerateFiles().Any(file => IsTable(file.Name)))
            ? Top(only.FullName)
            : folder;

    private static bool HoldsAudio(string folder) => Directory.EnumerateFiles(folder).Any(AudioFolder.IsAudio);

    private static bool IsTable(string file) => Path.GetExtension(file).ToLowerInvariant() is ".tsv" or ".csv" or ".txt";

    private static IEnumerable<ImportedUtterance> Utterances(string top, string[] files, AudioIndex audio)
    {
        var texts = files.Where(file => file.EndsWith(".txt", StringComparison.OrdinalIgnoreCase)).ToLookup(Stem);
        string[] named = Array.FindAll(files, file => IsTable(file) && Stem(Path.GetFileName(file)) == "MANIFEST");
        return named is [_, ..] ? Listed(named)
            : audio.Files.Any(file => texts.Contains(Stem(file))) ? audio.Files.Select(file => Beside(file, texts[Stem(file)], top))
            : Array.FindAll(files, file => IsTable(file) && Manifest.IsOne(file)) is [_, ..] others ? Listed(others)
            : WordFolders.Read(top);

        IEnumerable<ImportedUtterance> Listed(string[] manifests) => manifests.SelectMany(Manifest.Read).Select(row => Locate(row, audio));

        // Both "a.txt" and "a.wav.txt" go with "a.wav".
        static string Stem(string file) =>
            Path.ChangeExtension(file, null) is var stem && AudioFolder.IsAudio(stem) ? Stem(stem) : stem.ToUpperInvariant();
    }

    /// <summary>A path from the machine on which the corpus was made still ends rightly.</summary>
    private static ImportedUtterance Locate(Recording row, AudioIndex audio) =>
        (audio.Holds(row.Path) ? [row.Path] : audio.Find(Path.ChangeExtension(row.Path, null))) switch
        {
            [var file] => new(row with { Path = file }),
            [] when File.Exists(row.Path) => new(row),
            [] => new(row) { Fault = $"{row.Manifest}:{row.Line}: there is no recording '{Path.GetFileName(row.Path)}'" },
            var files => new(row) { Fault = $"{row.Manifest}:{row.Line}: this could be {files[0]} or {files[1]}" },
        };

    private static ImportedUtterance Beside(string file, IEnumerable<string> transcripts, string top)
    {
        var line = new SourceLine(file, 1, "");
        try
        {
            string speaker = Path.GetDirectoryName(Path.GetRelativePath(top, file))!;
            return transcripts.FirstOrDefault() is { } text
                ? line.Describe(file, TextFile.Read(text, LongestTranscript).ReplaceLineEndings(" ").Trim(), speaker)
                : line.Skip($"{file}: there is no .txt beside it");
        }
        catch (InvalidDataException fault)
        {
            return line.Skip(fault.Message);
        }
    }

    private static string? WhyUnreadable(string path)
    {
        try
        {
            using var file = AudioFile.Open(path);
            return file.Read(new float[1]) > 0 ? null : $"{path}: it holds no sound";
        }
        catch (IOException fault)
        {
            return fault.Message;
        }
    }
}
