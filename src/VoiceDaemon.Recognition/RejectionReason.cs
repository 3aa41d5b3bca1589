namespace VoiceDaemon.Recognition;

/// <summary>The values of <see cref="RecognitionResult.Reason"/>.</summary>
public static class RejectionReason
{
    /// <summary>Silence, music or clatter.</summary>
    public const string NoSpeech = "no_speech";

    /// <summary>Speech that resembles no command.</summary>
    public const string OutOfGrammar = "out_of_grammar";

    /// <summary>A command with a number that its list lacks.</summary>
    public const string OutOfRange = "out_of_range";

    /// <summary>The beginning of a command, and then silence.</summary>
    public const string Incomplete = "incomplete";

    /// <summary>A command's words with other talk around them.</summary>
    public const string InsideSpeech = "inside_speech";

    /// <summary>Two commands that mean different things fit about equally well.</summary>
    public const string Ambiguous = "ambiguous";

    /// <summary>Perhaps a command, but less probably than the sensitivity or the intent demands.</summary>
    public const string LowConfidence = "low_confidence";

    /// <summary>Speech that went on past the longest utterance.</summary>
    public const string TooLong = "too_long";

    /// <summary>A command that needed the wake phrase.</summary>
    public const string NotAwake = "not_awake";

    /// <summary>The wake phrase alone.</summary>
    public const string WakePhrase = "wake_phrase";
}
