using System.Text.RegularExpressions;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Importing;

/// <summary>Writes a manifest for a corpus in another toolkit's layout. It changes none of that corpus's files.</summary>
public static class CorpusImporter
{
    /// <param name="observer">Hears of each utterance that is left out, and why.</param>
    /// <returns>The recordings that the manifest lists, and how many were left out.</returns>
    /// <exception cref="IOException">The source cannot be read, or the output cannot be written.</exception>
    /// <exception cref="InvalidDataException">The source is not in this format, or none of it can be used.</exception>
    public static (IReadOnlyList<Recording> Recordings, int Skipped) Import(ImportOptions options, ITrainingObserver observer)
    {
        ImportedUtterance[] utterances = [.. Read(options).Select(utterance => Review(utterance, options.SpeakerPattern))];
        ManifestWriter.ProtectSources([options.Output], utterances.Select(utterance => utterance.Recording));

        var cutter = new AudioCutter($"{Path.ChangeExtension(Path.GetFullPath(options.Output), null)}-audio", options.RawSampleRate);
        List<Recording> recordings = [];
        foreach (var (index, utterance) in cutter.CutAll(utterances).Index())
        {
            observer.OnProgress("Importing", (double)index / utterances.Length);
            if (utterance.Fault is { } reason)
            {
                observer.OnDropped(utterance.Recording, reason);
            }
            else
            {
                recordings.Add(utterance.Recording);
            }
        }

        if (recordings.Count == 0)
        {
            string cause = utterances.Length == 0 ? "there are no recordings in it. Check the format" : "none of it can be used";
            throw new InvalidDataException($"{options.Source}: {cause}.");
        }

        ManifestWriter.Write(options.Output, recordings);
        return (recordings, utterances.Length - recordings.Count);
    }

    private static IEnumerable<ImportedUtterance> Read(ImportOptions options) => options.Format switch
    {
        CorpusFormat.CommonVoice => CommonVoice.Read(options.Source, options.AudioFolder),
        CorpusFormat.LibriSpeech => LibriSpeech.Read(options.Source, options.AudioFolder),
        CorpusFormat.Kaldi => KaldiFolder.Read(options.Source, options.AudioFolder),
        CorpusFormat.Sphinx => SphinxTranscription.Read(options.Source, options.AudioFolder),
        CorpusFormat.Htk => HtkCorpus.Read(options.Source, options.AudioFolder),
        _ => WordFolders.Read(options.Source),
    };

    private static ImportedUtterance Review(ImportedUtterance utterance, Regex? speakerPattern)
    {
        string path = utterance.Recording.Path;
        return utterance.Fault is not null ? utterance
            : !File.Exists(path) ? utterance with { Fault = $"{path}: there is no such audio file" }
            : !ManifestWriter.CanList(path) ? utterance with { Fault = $"{path}: a manifest cannot hold this name; rename the file" }
            : speakerPattern?.Match(path) is not { } match ? utterance
            : !match.Success ? utterance with { Fault = $"{path}: the pattern finds no speaker in this path" }
            : utterance with { Recording = utterance.Recording with { Speaker = match.Groups[Math.Min(1, match.Groups.Count - 1)].Value } };
    }
}
