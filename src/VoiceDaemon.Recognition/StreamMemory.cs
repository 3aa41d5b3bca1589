namespace VoiceDaemon.Recognition;

/// <summary>
/// All that a stream carries from one speech segment to the next, so that another process can take it over. Times are seconds into the
/// stream, which makes a file give the same results however fast it is read.
/// </summary>
public sealed class StreamMemory
{
    /// <summary>Until when a command may begin without the wake phrase.</summary>
    public double AwakeUntil { get; set; } = -1;

    /// <summary>Seconds of recent sound that was no command.</summary>
    public double Commotion { get; set; }

    /// <summary>When that was last counted.</summary>
    public double CommotionTime { get; set; }
}
