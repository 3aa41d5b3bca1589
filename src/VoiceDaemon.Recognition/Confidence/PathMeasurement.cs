using System.Numerics.Tensors;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Foreground;
using VoiceDaemon.Recognition.Search;

namespace VoiceDaemon.Recognition.Confidence;

/// <summary>Takes the <see cref="Evidence"/> of one path from the steps that it covers, and from those around it.</summary>
internal sealed class PathMeasurement
{
    /// <summary>Seconds before a sentence in which other speech counts against it.</summary>
    public const double ContextSeconds = 1.5;

    // Seconds on either side in which clear speech, as loud as the sentence, would be the same speaker running on.
    private const double AdjoiningSeconds = 0.5;

    // Speech this many decibels below a command is as likely a radio or another conversation as the sentence around it.
    private const float BackgroundDecibels = 8;

    // Decibels by which a radio's syllables rise above its usual peaks, and a speaker's fall below theirs.
    private const float RoomSwing = 2;
    private const float SpeakerSwing = 6;

    // Above the room. Few of a radio's own peaks reach this.
    private const float AmpleDecibels = 9;

    // Less than this before a sentence may be its own soft start, and shows nothing of what was there.
    private const double ShortestFloorSeconds = 0.3;

    // In running speech, shorter words are slurred past telling apart.
    private const int FewestTellingPhones = 3;

    private const double OnePhonesDeficit = 1.5;
    private const float LeastPosterior = 1e-4f;

    private readonly StepHistory history;
    private readonly double secondsPerStep;
    private readonly float peak;

    /// <param name="path">One sentence, with at least one word.</param>
    /// <param name="utterance">The steps of all the sentences that it was said with. Only speech outside them counts against it.</param>
    public PathMeasurement(SearchPath path, (int Start, int End) utterance, StepHistory history, WordCheck? check = null)
    {
        (this.history, this.secondsPerStep) = (history, history.SecondsPerStep);
        PhoneSpan[] spans = [.. path.Phones.SkipWhile(IsPause).Reverse().SkipWhile(IsPause).Reverse()];
        var words = WordSpan.Group(spans);
        PhoneSpan[] spoken = [.. words.SelectMany(word => word.Phones)];
        int[] spokenSteps = [.. spoken.SelectMany(span => Steps(span.Start, span.End))];
        var (start, end) = utterance;

        // A hesitation is vague enough to stand for other speech, and so counts against the sentence. A skip word is as sure as any.
        int hesitationSteps =
            WordSpan.WithFillers(spans).Where(word => word.Word == PhoneArc.Hesitation).Sum(word => word.Phones.Sum(Length));
        Level = spokenSteps.Select(history.Level).Order().ElementAt(spokenSteps.Length * 2 / 3);

        float room = history.RoomLevel(spokenSteps[0]);
        peak = spokenSteps.Select(history.Loudness).Order().ElementAt(spokenSteps.Length * 9 / 10);

        float[] earlier = [.. Steps(start - history.Steps(ContextSeconds), start).Select(history.Level)];
        AddsSound = earlier.Length < history.Steps(ShortestFloorSeconds)
            || spokenSteps.Select(history.Level).Order().ElementAt(spokenSteps.Length / 3) > earlier.Min() - 1;

        Competitors = check?.Of(path, words) ?? new([], [], Competitor.None);
        var (closest, weakest) = Competitors.OfWords.Zip(words).DefaultIfEmpty((Competitor.None, words[0]))
            .MaxBy(each => (each.Item1.Lead, -WordScore(each.Item2)));
        Weakest = (weakest.Word, closest.Word);
        var byShortness = Competitors.OfWords.Zip(words).ToLookup(each => !IsTelling(each.Second), each => each.First);
        var telling = byShortness[false].DefaultIfEmpty(Competitor.None);

        double acoustic = spans.Sum(span => span.Acoustic);
        double before = Seconds(start - (int)(ContextSeconds / secondsPerStep), start, AsLoud), after = Seconds(end, history.End, AsLoud);
        int adjoining = (int)(AdjoiningSeconds / secondsPerStep);

        Evidence = new()
        {
            [Measure.Score] = Math.Asinh((acoustic + path.Prior) / 4),
            [Measure.AcousticScore] = Math.Asinh(acoustic / 4),
            [Measure.ScorePerPhone] = Math.Asinh(acoustic / spoken.Length),
            [Measure.WorstDeficit] = Math.Log(1 + WorstRun(spans.Select(span => (double)span.Acoustic))),
            [Measure.WorstGoodnessDeficit] = Math.Log(1 + WorstRun(spans.Select(span => Goodness(span) + 1))),
            [Measure.WorstWordGoodness] = words.Min(word => word.Phones.Average(Goodness)),
            [Measure.PhoneCount] = Math.Log(spoken.Length),
            [Measure.PhoneLength] = Math.Log(10 * spoken.Average(Length) * secondsPerStep),
            [Measure.Hesitation] = Squash(hesitationSteps * secondsPerStep),
            [Measure.SpeechBefore] = Squash(before),
            [Measure.SpeechAfter] = Squash(after),
            [Measure.ClearSpeechAfter] = Squash(Seconds(end, history.End, step => Math.Pow(Clarity(step) * NotRoom(step), 3))),
            [Measure.AdjoiningSpeech] =
                Math.Min(3, 10 * (Seconds(start - adjoining, start, SameVoice) + Seconds(end, end + adjoining, SameVoice))),
            [Measure.WorstLead] = WorstLead(telling),
            [Measure.WorstSoundLead] = Math.Asinh(telling.Max(other => other.SoundLead) / 3),
            [Measure.MeanSoundLead] = Math.Asinh(telling.Average(other => other.SoundLead) / 3),
            [Measure.WorstShortWordLead] = WorstLead(byShortness[true]),
            [Measure.WorstGapLead] = WorstLead(Competitors.OfGaps),
            [Measure.LeadBefore] = path.Spoken.Start == start ? WorstLead([Competitors.Before]) : 0,
            [Measure.SpreadDeficit] = Math.Log(1 + WorstRun(spans.Select(span => Math.Max(span.Acoustic, -OnePhonesDeficit)))),
            [Measure.WorstWordScore] = Math.Asinh(words.Where(IsTelling).DefaultIfEmpty(words[0]).Min(WordScore) / 3),
            [Measure.Clarity] = spokenSteps.Average(Clarity),
            [Measure.UsualGoodness] = spoken.Select(Goodness).Order().ElementAt(spoken.Length / 2),
            [Measure.AboveRoom] = Math.Min(peak - room, Evidence.ClearOfRoom),
            [Measure.NearRoom] = Math.Max(0, AmpleDecibels - (peak - room)),
            [Measure.LoudestBefore] = Loudest(start - adjoining, start - 1),
            [Measure.LoudestAfter] = Loudest(end + 1, end + adjoining),
            [Measure.SoftestWord] = words.Min(word => Steps(word.Phones[0].Start, word.Phones[^1].End).Max(history.Loudness)) - peak,
            [Measure.AboveFloor] = Math.Min(40, Level - Steps(start - history.Steps(ContextSeconds), history.End).Min(history.Level)),
        };

        bool IsTelling(WordSpan word) => words.Count <= 2 || word.Phones.Length >= FewestTellingPhones;

        double NotRoom(int step) =>
            ForegroundFilter.Probability(history.Loudness(step), Math.Min(room + RoomSwing, peak - SpeakerSwing));

        double AsLoud(int step) =>
            Clarity(step) * NotRoom(step) * Calibration.Logistic((history.Level(step) - Level + BackgroundDecibels) / 3);

        double SameVoice(int step) => Math.Pow(AsLoud(step), 2);
    }

    public Evidence Evidence { get; }

    public Competitors Competitors { get; }

    /// <summary>The word that another came closest to, or else that fitted worst, and that other in the model's vocabulary.</summary>
    public (int Word, int Competitor) Weakest { get; }

    /// <summary>The loudness of the sentence's vowels, in decibels.</summary>
    public float Level { get; }

    /// <summary>
    /// A voice adds to the sound that was there. A gap in hiss with a click in it does not, though a model may hear "s", a vowel and "p".
    /// </summary>
    public bool AddsSound { get; }

    /// <summary>Decibels: the loudest speech in a range of steps, against the sentence's own peaks.</summary>
    public double Loudest(int start, int end) => Steps(start, end)
        .Select(step => history.Loudness(step) + 10 * Math.Log10(Clarity(step) + LeastPosterior) - peak)
        .Append(-Evidence.ClearOfRoom)
        .Max();

    private static int Length(PhoneSpan span) => span.End - span.Start;

    private static double WordScore(WordSpan word) => word.Phones.Sum(span => span.Acoustic);

    private static bool IsPause(PhoneSpan span) => span.Phone == PhoneSet.Silence;

    /// <summary>Nearly zero until a competitor comes close, so that a sentence does not gain by having no word of some kind.</summary>
    private static double WorstLead(IEnumerable<Competitor> others) =>
        Math.Log(1 + Math.Exp(Math.Min(others.Append(Competitor.None).Max(other => other.Lead), 20) / 2 + 2));

    private static double Squash(double seconds) => Math.Log(1 + 20 * Math.Max(seconds, 0));

    /// <summary>How far below zero the sum of any run of values goes.</summary>
    private static double WorstRun(IEnumerable<double> values)
    {
        double deficit = 0, worst = 0;
        foreach (double value in values)
        {
            deficit = Math.Max(deficit - value, 0);
            worst = Math.Max(worst, deficit);
        }

        return worst;
    }

    /// <summary>The log probability that the garbage model gave this phone: Witt and Young's goodness of pronunciation.</summary>
    private double Goodness(PhoneSpan span) =>
        Math.Log(LeastPosterior + Enumerable.Range(span.Start, span.End - span.Start).Average(step => history.Phones(step)[span.Phone]));

    /// <summary>The probability of the likeliest spoken phone: high in near speech, and low in babble and noise.</summary>
    private double Clarity(int step) => TensorPrimitives.Max(history.Phones(step)[(PhoneSet.Silence + 1)..]);

    private double Seconds(int start, int end, Func<int, double> weight) => Steps(start, end).Sum(weight) * secondsPerStep;

    /// <summary>The steps of a range that are still remembered.</summary>
    private IEnumerable<int> Steps(int start, int end) =>
        Enumerable.Range(Math.Max(start, history.First), Math.Max(0, Math.Min(end, history.End) - Math.Max(start, history.First)));
}
