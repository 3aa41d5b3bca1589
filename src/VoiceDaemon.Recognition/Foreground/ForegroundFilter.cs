using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Confidence;
using VoiceDaemon.Recognition.Pipeline;

namespace VoiceDaemon.Recognition.Foreground;

/// <summary>
/// Lets the search hear the room as a pause. The garbage model fits any sound at a score of zero, so a pause may score that too, less
/// what it costs to believe that the room made a sound so loud.
/// </summary>
internal sealed class ForegroundFilter(AcousticModel model, double secondsPerStep)
{
    // Decibels above the room's level at which a sound is as likely the speaker's, and over which the odds change by a factor of e.
    private const float Margin = 3;
    private const float Spread = 1.5f;

    // Natural logarithms for each second: of taking the room for a pause, and of taking it for words.
    private const float PauseCost = 5;
    private const float LoudCost = 33;

    private readonly StepScores scores = new(model.Transitions.Length);
    private readonly int[] silentStates = model.States.SilentStates();

    /// <summary>The probability that a sound of this level is not the room's.</summary>
    public static float Probability(float level, float roomLevel) => (float)Calibration.Logistic((level - roomLevel - Margin) / Spread);

    /// <returns>Scores that are valid until the next call.</returns>
    public StepScores Apply(in ScoredStep step, float roomLevel)
    {
        float pause = (float)secondsPerStep * (LoudCost * MathF.Log(1 - Probability(step.Loudness, roomLevel)) - PauseCost);
        scores.CopyWithFloor(step.Scores, silentStates, pause);
        return scores;
    }
}
