using System.IO.Hashing;
using System.Runtime.InteropServices;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Lexicons;
using VoiceDaemon.Language.Text;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Corpora;
using static System.FormattableString;

namespace VoiceDaemon.Training.Checking;

/// <summary>Finds the recordings that would do a training more harm than good.</summary>
/// <param name="model">Listens to each recording for its transcript. Without one, only their lengths can be compared.</param>
/// <param name="lexicon">The words that count as known. By default, the model's.</param>
public sealed class CorpusChecker(SpeechModel? model, IReadOnlyList<LexiconEntry>? lexicon = null)
{
    // Decibels from full scale. Speech this faint is within a few dozen steps of a 16-bit converter.
    private const double QuietestSpeech = -60;

    private const double MostClipped = 0.001;

    // People differ in pace by less than this factor. A single word may be off by more, but not by a second.
    private const double PaceFactor = 2.5;
    private const double PaceSeconds = 1;

    private readonly HashSet<string>? listed = lexicon?.Select(entry => Words.Normalize(entry.Word)).ToHashSet();

    /// <summary>One whose pronunciations outrank the model's.</summary>
    public Grammar? Grammar { get; init; }

    public CorpusReport Check(
        IReadOnlyList<Recording> recordings, int threads, ITrainingObserver? observer = null, CancellationToken cancellation = default)
    {
        Inspection[] inspections = [.. RecordingWork.Map("Checking", recordings, Inspect, threads, observer, cancellation)];
        Inspection[] audible = [.. inspections.Where(each => each.ActiveSeconds > 0)];
        var flaws = inspections.SelectMany(each => each.Flaws)
            .Concat(Duplicates(audible))
            .Concat(SecondSexes(recordings))
            .Concat(model is null ? OddPaces(audible) : [])
            .ToLookup(flaw => flaw.Recording);
        return new CorpusReport(
            recordings,
            inspections.Sum(each => each.Seconds),
            [.. recordings.Distinct().SelectMany(recording => flaws[recording])],
            [.. UnknownWords(recordings)]);
    }

    private static string PlaceOf(Recording recording) => $"{recording.Manifest}:{recording.Line}";

    private static IEnumerable<Flaw> Duplicates(Inspection[] inspections) =>
        from same in inspections.GroupBy(each => each.Fingerprint, each => each.Recording)
        from copy in same.Skip(1)
        select new Flaw(copy, FlawKind.Duplicate, $"the audio is the same as at {PlaceOf(same.First())}");

    private static IEnumerable<Flaw> SecondSexes(IReadOnlyList<Recording> recordings) =>
        from speaker in recordings.Where(each => each.Speaker != "" && each.Sex != "").GroupBy(each => each.Speaker)
        let usual = speaker.GroupBy(each => each.Sex).MaxBy(sex => sex.Count())!.First()
        from odd in speaker
        where odd.Sex != usual.Sex
        select new Flaw(odd, FlawKind.Sex, $"'{speaker.Key}' is {odd.Sex} here, but {usual.Sex} at {PlaceOf(usual)}");

    /// <summary>The corpus sets its own pace, so this holds in any language and script.</summary>
    private static IEnumerable<Flaw> OddPaces(Inspection[] inspections)
    {
        static int Letters(Inspection each) => MarkedTranscript.Attempted(each.Recording.Text).Sum(word => word.Length + 1);

        Inspection[] worded = [.. inspections.Where(each => Letters(each) > 0)];
        double usual = worded.Select(each => each.ActiveSeconds / Letters(each)).Order().ElementAtOrDefault(worded.Length / 2);
        return
            from each in worded
            let needed = usual * Letters(each)
            let longer = Math.Max(needed, each.ActiveSeconds)
            let shorter = Math.Min(needed, each.ActiveSeconds)
            where longer > Math.Max(shorter * PaceFactor, shorter + PaceSeconds)
            select new Flaw(
                each.Recording,
                FlawKind.Misfit,
                Invariant($"the transcript takes about {needed:0.0} s to say, but there are {each.ActiveSeconds:0.0} s of sound"));
    }

    private Inspection Inspect(Recording recording)
    {
        Sound sound;
        try
        {
            sound = Sound.Read(recording.Path);
        }
        catch (IOException fault)
        {
            return new Inspection(recording, 0, [new Flaw(recording, FlawKind.Unreadable, fault.Message)]);
        }

        double level = 10 * Math.Log10(sound.ActivePower());
        if (level < QuietestSpeech)
        {
            string cause =
                double.IsFinite(level) ? Invariant($"the audio is nearly silent, at {level:0} dB") : "the audio is empty or silent";
            return new Inspection(recording, sound.Seconds, [new Flaw(recording, FlawKind.Silent, cause)]);
        }

        var clipped = Clipping.Share(sound.Samples) is > MostClipped and var share
            ? new Flaw(recording, FlawKind.Clipped, Invariant($"{100 * share:0.0}% of the samples are clipped"))
            : null;
        return new Inspection(recording, sound.Seconds, [.. new[] { clipped, CheckTranscript(recording, sound) }.OfType<Flaw>()])
        {
            ActiveSeconds = sound.ActiveSeconds(),
            Fingerprint = XxHash128.HashToUInt128(MemoryMarshal.AsBytes(sound.Samples.AsSpan())),
        };
    }

    private Flaw? CheckTranscript(Recording recording, Sound sound) => MarkedTranscript.Attempted(recording.Text) is not [_, ..] words
        ? new Flaw(recording, FlawKind.Transcript, "the transcript has no words")
        : model is null ? null : new TranscriptCheck(model, Grammar).Find(recording, words, sound);

    private IEnumerable<UnknownWord> UnknownWords(IReadOnlyList<Recording> recordings) => recordings
        .SelectMany(recording => SpokenWords.In(recording.Text))
        .CountBy(word => word)
        .Select(word => new UnknownWord(word.Key, word.Value, model?.Pronouncer.Pronounce(word.Key) is [var first, ..] ? first : null))
        .Where(word => !listed?.Contains(word.Word) ?? (model is not null && word.Guess is null or { Source: PronunciationSource.Guessed }))
        .OrderByDescending(word => word.Count)
        .ThenBy(word => word.Word, StringComparer.Ordinal);

    private sealed record Inspection(Recording Recording, double Seconds, Flaw[] Flaws)
    {
        public double ActiveSeconds { get; init; }

        public UInt128 Fingerprint { get; init; }
    }
}
