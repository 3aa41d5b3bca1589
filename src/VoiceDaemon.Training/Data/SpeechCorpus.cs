using System.IO.Hashing;
using System.Numerics;
using System.Numerics.Tensors;
using System.Text;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Data;

/// <summary>The usable recordings of a training, decoded once and spelled in phones.</summary>
internal sealed class SpeechCorpus : IDisposable
{
    public const int SampleRate = 16000;

    private const double LongestSeconds = 120;
    private const int FewWords = 10;

    // One speaker in this many is held out.
    private const int HeldOutShare = 25;

    private readonly Spool<short> audio;

    /// <param name="fewestHeldOut">Where fewer clips would be held out, or with no number, every speaker is trained on.</param>
    public SpeechCorpus(
        IReadOnlyList<Recording> recordings, CorpusSpeller speller, Checkpoints checkpoints, TrainingRun run, int? fewestHeldOut = null)
    {
        Phones = speller.Phones;
        RecordingCount = recordings.Count;
        AudioCheckpoints = checkpoints.Given(recordings.Select(recording => Describe(recording.Path)));
        audio = new Spool<short>(AudioCheckpoints, "audio", run.Map("Reading audio", recordings, recording => Decode(recording).Samples));

        var clips = new List<Clip>();
        foreach (var (number, recording) in recordings.Index())
        {
            var (words, marks) = MarkedTranscript.Read(recording.Text);
            double seconds = (double)audio.LengthOf(number) / SampleRate;
            var clip = new Clip(number, recording, seconds, words, [.. words.Select(word => speller.Pronounce(recording, word))])
            {
                Marks = marks,
                IsGuest = speller.IsGuest(recording),
            };
            if (Objection(clip) is { } reason)
            {
                run.Drop(recording, reason);
            }
            else
            {
                clips.Add(clip);
            }
        }

        Clips = clips.Count > 0
            ? clips
            : throw new InvalidDataException("None of the recordings can be trained on, for the reasons above.");
        Clip[] heldOut = [.. clips.Where(clip => !clip.IsGuest && IsOfHeldOutSpeaker(clip.Recording))];
        HeldOut = heldOut.Length >= fewestHeldOut && heldOut.Length < clips.Count / 5 ? heldOut : [];
        Training = [.. clips.Except(HeldOut)];
        Checkpoints = AudioCheckpoints
            .Given(recordings.Select(recording => recording.Text))
            .Given(Phones.Names)
            .Given(speller.Given)
            .Given(HeldOut.Select(clip => $"{clip.Number}"));
    }

    public PhoneSet Phones { get; }

    public int RecordingCount { get; }

    /// <summary>For the stages that depend on this audio alone.</summary>
    public Checkpoints AudioCheckpoints { get; }

    /// <summary>For the stages that depend on this audio, these transcripts and their pronunciations.</summary>
    public Checkpoints Checkpoints { get; }

    public IReadOnlyList<Clip> Clips { get; }

    public IReadOnlyList<Clip> Training { get; }

    /// <summary>Speakers that no acoustic model trains on, to measure and calibrate it with. A small corpus has none.</summary>
    public IReadOnlyList<Clip> HeldOut { get; }

    /// <summary>Whether it has too few different words to tell what speech at large is like.</summary>
    public bool HasFewWords => Training.SelectMany(clip => clip.Words).Distinct().Count() < FewWords;

    public static double Hours(IEnumerable<Clip> clips) => clips.Sum(clip => clip.Seconds) / 3600;

    /// <summary>It follows from the name alone, so every training on a corpus holds out the same people.</summary>
    public static bool IsOfHeldOutSpeaker(Recording recording)
    {
        string speaker = recording.Speaker is "" ? Path.GetFileName(recording.Path) : recording.Speaker;
        return XxHash32.HashToUInt32(Encoding.UTF8.GetBytes(speaker)) % HeldOutShare == 0;
    }

    /// <summary>A file's identity, for checkpoints.</summary>
    public static string Describe(string path) =>
        new FileInfo(path) is { Exists: true } file ? $"{file.FullName}\t{file.Length}\t{file.LastWriteTimeUtc.Ticks}" : path;

    public float[] Samples(int number)
    {
        short[] stored = audio.Read(number);
        float[] samples = GC.AllocateUninitializedArray<float>(stored.Length);
        int done = 0;
        for (; done <= stored.Length - Vector<short>.Count; done += Vector<short>.Count)
        {
            Vector.Widen(new Vector<short>(stored, done), out var lower, out var upper);
            Vector.ConvertToSingle(lower).CopyTo(samples, done);
            Vector.ConvertToSingle(upper).CopyTo(samples, done + Vector<int>.Count);
        }

        TensorPrimitives.ConvertTruncating<short, float>(stored.AsSpan(done), samples.AsSpan(done));
        TensorPrimitives.Multiply(samples, 1f / short.MaxValue, samples);
        return samples;
    }

    public void Dispose() => audio.Dispose();

    private static string? Objection(Clip clip) => clip switch
    {
        { Seconds: 0 } => Decode(clip.Recording).Fault ?? "the audio could not be read at first",
        { Seconds: > LongestSeconds } => $"it is longer than {LongestSeconds} s; cut it into sentences",
        { Words.Count: 0 } => "the transcript has no words",
        _ when Array.FindIndex(clip.Pronunciations, ways => ways.Length == 0) is >= 0 and var word =>
            $"'{clip.Words[word]}' cannot be pronounced",
        _ => null,
    };

    private static (short[] Samples, string? Fault) Decode(Recording recording)
    {
        try
        {
            float[] samples = AudioFile.ReadAll(recording.Path, SampleRate);
            if (samples.Length == 0 || TensorPrimitives.Max<float>(samples) == TensorPrimitives.Min<float>(samples))
            {
                return ([], "the audio is empty or silent");
            }

            short[] stored = new short[samples.Length];
            TensorPrimitives.Multiply(
                samples, short.MaxValue / Math.Max(1, Math.Abs(TensorPrimitives.MaxMagnitude<float>(samples))), samples);
            TensorPrimitives.Round<float>(samples, samples);
            TensorPrimitives.ConvertSaturating<float, short>(samples, stored);
            return (stored, null);
        }
        catch (Exception fault) when (fault is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            return ([], fault.Message);
        }
    }
}
