using VoiceDaemon.Recognition.Acoustics.Networks;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Alignment;
using VoiceDaemon.Training.Data;

namespace VoiceDaemon.Training.Timing;

/// <summary>The phones' times in a corpus by a network that is already trained, for training one further.</summary>
internal static class NetworkAlignment
{
    private const int Frames = NetworkShape.FramesPerStep;

    /// <summary>Reports the clips that will not align.</summary>
    /// <param name="checkpoints">Of the corpus and this model.</param>
    /// <exception cref="InvalidDataException">None of those to train on will.</exception>
    public static Dictionary<Clip, AlignedPhone[]> Of(SpeechModel model, SpeechCorpus corpus, Checkpoints checkpoints, TrainingRun run)
    {
        var aligner = new ForcedAligner(model);
        var paths = checkpoints.Remember<AlignedPhone[][]>(
            "alignment",
            () => [.. run.Map("Aligning", corpus.Clips, Align)],
            (all, writer) => Array.ForEach(all, phones => writer.WriteArray<AlignedPhone>(phones)),
            reader => [.. corpus.Clips.Select(_ => reader.ReadArray<AlignedPhone>())]);

        var alignments = new Dictionary<Clip, AlignedPhone[]>();
        foreach (var (clip, phones) in corpus.Clips.Zip(paths))
        {
            if (phones.Length > 0)
            {
                alignments[clip] = phones;
            }
            else
            {
                run.Drop(clip.Recording, clip.IsDamaged ? "a word is marked as damaged" : "the audio is too short for its transcript");
            }
        }

        return corpus.Training.Any(alignments.ContainsKey)
            ? alignments
            : throw new InvalidDataException("No recording fits its transcript. Check that the manifest pairs them rightly.");

        AlignedPhone[] Align(Clip clip) =>
        [
            .. from span in (clip.IsDamaged ? null : aligner.Search(clip.Pronunciations, corpus.Samples(clip.Number)))?.Phones ?? []
               let end = span.End * Frames
               select new AlignedPhone(span.Phone, span.Word, span.Start * Frames, (span.Start + 1) * Frames, end, end),
        ];
    }
}
