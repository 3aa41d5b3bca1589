using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Confidence;
using VoiceDaemon.Recognition.Endpointing;

namespace VoiceDaemon.Recognition;

public sealed record RecognizerOptions
{
    /// <summary>In seconds.</summary>
    public static (double Least, double Most) EndPauseRange => Intent.EndPauseRange;

    /// <summary>In seconds.</summary>
    public static (double Least, double Most) MaximumUtteranceRange { get; } = (1, 600);

    /// <summary>From 0, which accepts only what is nearly certain, to 1, which accepts nearly anything.</summary>
    public double Sensitivity { get; init; } = 0.5;

    /// <summary>When false, the whole stream is one utterance, and its best sentence is accepted however badly it fits.</summary>
    public bool Reject { get; init; } = true;

    /// <summary>When false, a grammar's wake phrase may be left out, as in the answer to a question.</summary>
    public bool RequireWakePhrase { get; init; } = true;

    /// <summary>The grammar's context, which may decide whether the wake phrase is needed. Null for its initial one.</summary>
    public string? Context { get; init; }

    /// <summary>How long after the wake phrase, or after a command, a command may begin without the phrase.</summary>
    public TimeSpan AwakeTime { get; init; } = TimeSpan.FromSeconds(8);

    /// <summary>
    /// The longest pause that is awaited after a whole command. The default outlasts a breath. A longer one is awaited in full after
    /// every command that is not urgent, since any may yet be corrected.
    /// </summary>
    public TimeSpan EndPause { get; init; } = TimeSpan.FromSeconds(EndpointRule.BreathPause);

    public TimeSpan MaximumUtterance { get; init; } = TimeSpan.FromSeconds(20);

    /// <summary>The confidence that a command needs: 0.993 at sensitivity 0, 0.5 at 0.5, and 0.007 at 1.</summary>
    public double Threshold => Calibration.Logistic(10 * (0.5 - Sensitivity));

    /// <summary>With none, no answer comes before the utterance has fallen silent.</summary>
    internal IReadOnlyList<EndpointRule> EndpointRules { get; init; } = EndpointRule.Usual;

    /// <exception cref="InvalidDataException">A value is out of its range.</exception>
    public void Validate()
    {
        if (Sensitivity is not (>= 0 and <= 1))
        {
            throw new InvalidDataException("The sensitivity must be a number from 0 to 1.");
        }

        if (AwakeTime < TimeSpan.Zero)
        {
            throw new InvalidDataException("The awake time cannot be negative.");
        }

        Require(EndPause, EndPauseRange, "The pause that ends a command");
        Require(MaximumUtterance, MaximumUtteranceRange, "The longest utterance");

        static void Require(TimeSpan time, (double Least, double Most) range, string name)
        {
            if (time.TotalSeconds < range.Least || time.TotalSeconds > range.Most)
            {
                throw new InvalidDataException(FormattableString.Invariant($"{name} must be from {range.Least} to {range.Most} seconds."));
            }
        }
    }

    internal TimeSpan EndPauseFor(Intent? intent) => intent?.EndPause ?? EndPause;

    internal double ThresholdFor(Intent? intent) => Math.Max(Threshold, intent?.MinimumConfidence ?? 0);
}
