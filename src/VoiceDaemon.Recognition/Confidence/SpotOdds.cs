using VoiceDaemon.Recognition.Search;

namespace VoiceDaemon.Recognition.Confidence;

/// <summary>
/// How far to trust a sentence that was found within other speech: by its score, and by how far it stands out from what is right beside it.
/// The room's level does not count against it, since someone who has been talking for a while is the room, and may still say "stop".
/// </summary>
internal static class SpotOdds
{
    /// <summary>On either side of the sentence, in which sound bears on it.</summary>
    public const double ContextSeconds = 0.15;

    // Log odds. The score that a sentence needs in running talk, and the most by which each circumstance lowers or raises that.
    private const double NeededScore = 8.9;
    private const double QuietBefore = 2;
    private const double QuietAfter = 4;
    private const double AboveRoom = 3;
    private const double Hurried = -1.8;

    public static double Probability(SearchPath path, StepHistory history)
    {
        var ((start, end), reach) = (path.Spoken, history.Steps(ContextSeconds));
        var measured = new PathMeasurement(path, path.Spoken, history);
        double logOdds = path.Score - NeededScore
            + QuietBefore * Quiet(start - 1 - reach, start - 1)
            + QuietAfter * (history.End > end + reach ? Quiet(end + 1, end + 1 + reach) : 0)
            + AboveRoom * Ramp(measured.Evidence[Measure.AboveRoom], 0, 8)
            + Hurried * Ramp(measured.Evidence[Measure.PhoneLength], 0, -0.6);
        return measured.AddsSound ? Calibration.Logistic(logOdds) : 0;

        double Quiet(int from, int to) => Ramp(measured.Loudest(from, to), -5, -20);
    }

    private static double Ramp(double value, double none, double full) => Math.Clamp((value - none) / (full - none), 0, 1);
}
