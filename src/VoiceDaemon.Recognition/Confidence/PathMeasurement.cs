using System.Numerics.Tensors;
using VoiceDaemon.Recognition.Acoustics;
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

    private const float LeastPosterior = 1e-4f;

    private readonly StepHistory history;
    private readonly double secondsPerStep;

    /// <param name="path">A path with at least one word.</param>
    public PathMeasurement(SearchPath path, StepHistory history, double secondsPerStep)
    {
        (this.history, this.secondsPerStep) = (history, secondsPerStep);
        PhoneSpan[] spans = [.. path.Phones.SkipWhile(IsPause).Reverse().SkipWhile(IsPause).Reverse()];
        var words = WordSpan.Group(spans);
        PhoneSpan[] spoken = [.. words.SelectMany(word => word.Phones)];
        int[] spokenSteps = [.. spoken.SelectMany(span => Steps(span.Start, span.End))];
        int start = spans[0].Start, end = spans[^1].End;

        // A hesitation is vague enough to stand for other speech, and so counts against the sentence. A skip word is as sure as any.
        int hesitationSteps =
            WordSpan.WithFillers(spans).Where(word => word.Word == PhoneArc.Hesitation).Sum(word => word.Phones.Sum(Length));
        Level = spokenSteps.Select(history.Level).Order().ElementAt(spokenSteps.Length * 2 / 3);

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
            [Measure.ClearSpeechAfter] = Squash(Seconds(end, history.End, step => Math.Pow(Clarity(step), 3))),
            [Measure.AdjoiningSpeech] =
                Math.Min(3, 10 * (Seconds(start - adjoining, start, SameVoice) + Seconds(end, end + adjoining, SameVoice))),
        };

        double AsLoud(int step) => Clarity(step) * Calibration.Logistic((history.Level(step) - Level + BackgroundDecibels) / 3);

        double SameVoice(int step) => Math.Pow(AsLoud(step), 2);
    }

    public Evidence Evidence { get; }

    /// <summary>The loudness of the sentence's vowels, in decibels.</summary>
    public float Level { get; }

    private static int Length(PhoneSpan span) => span.End - span.Start;

    private static bool IsPause(PhoneSpan span) => span.Phone == PhoneSet.Silence;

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
        Enumerable.Range(start, Math.Max(0, Math.Min(end, history.End) - start)).Where(step => step >= history.First);
}
