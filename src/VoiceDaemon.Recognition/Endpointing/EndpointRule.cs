namespace VoiceDaemon.Recognition.Endpointing;

/// <summary>What may be known of an acceptable sentence while the pause after it goes on.</summary>
[Flags]
internal enum EndCues
{
    None = 0,

    /// <summary>Its confidence is high enough that it need not wait to prove that it stands alone.</summary>
    Certain = 1,
    Urgent = 2,

    /// <summary>The grammar has no longer sentence that begins with it.</summary>
    Closed = 4,

    /// <summary>The audio that has come in since is far below it, and so is the room.</summary>
    QuietAhead = 8,

    /// <summary>Neither the settings nor its intent ask for an end pause that is longer than a breath.</summary>
    Brisk = 16,
}

/// <summary>
/// An acceptable sentence that has all these cues is over after so many seconds of pause, or after its end pause if that is shorter.
/// </summary>
internal readonly record struct EndpointRule(EndCues Requires, double Pause)
{
    /// <summary>Seconds that outlast a half-second breath, and so end an utterance unless a longer end pause is set.</summary>
    public const double BreathPause = 0.78;

    /// <summary>Seconds that outlast the closure of a stop consonant.</summary>
    public const double Closure = 0.12;

    public static IReadOnlyList<EndpointRule> Usual { get; } =
    [
        new(EndCues.Certain | EndCues.Urgent | EndCues.Closed, 0.03),
        new(EndCues.Certain | EndCues.Urgent, Closure),
        new(EndCues.Brisk | EndCues.Certain | EndCues.Closed | EndCues.QuietAhead, Closure),
        new(EndCues.Brisk | EndCues.Closed, 0.36),
        new(EndCues.None, double.PositiveInfinity),
    ];
}
