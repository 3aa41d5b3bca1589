using VoiceDaemon.Recognition.Confidence;

namespace VoiceDaemon.Training.Calibrating;

/// <summary>What the recogniser measured of one hypothesis, and how the hypothesis was wrong, if it was.</summary>
internal sealed record LabeledEvidence(Evidence Evidence, Mistake? Mistake)
{
    public bool IsRight => Mistake is null;

    /// <summary>The mean gap between confidence and the share that was right, over ten bands of confidence.</summary>
    public static double CalibrationError(Calibration calibration, IReadOnlyList<LabeledEvidence> outcomes) => outcomes
        .Select(outcome => (Confidence: calibration.Probability(outcome.Evidence), outcome.IsRight))
        .GroupBy(each => Math.Min(9, (int)(10 * each.Confidence)))
        .Sum(band => Math.Abs(band.Sum(each => each.Confidence - (each.IsRight ? 1 : 0)))) / outcomes.Count;
}
