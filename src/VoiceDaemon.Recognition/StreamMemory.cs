using System.Text.Json.Serialization;

namespace VoiceDaemon.Recognition;

/// <summary>Half a second of a stream's past, in decibels.</summary>
/// <param name="Speech">The peak, with each step weighed by the probability that it was speech.</param>
public readonly record struct RoomBlock(float Peak, float Speech);

/// <summary>
/// All that a stream carries from one speech segment to the next, so that another process can take it over. Times are seconds into the
/// stream, which makes a file give the same results however fast it is read. Workers of other versions read its JSON.
/// </summary>
public sealed class StreamMemory
{
    /// <summary>Until when a command may begin without the wake phrase.</summary>
    public double AwakeUntil { get; set; } = -1;

    /// <summary>Seconds of recent sound that was no command.</summary>
    [JsonPropertyName("commotion")]
    public double IdleSound { get; set; }

    /// <summary>When that was last counted.</summary>
    [JsonPropertyName("commotion_time")]
    public double IdleSoundTime { get; set; }

    /// <summary>The recent sound that was no command, oldest first. Older workers leave none.</summary>
    public List<RoomBlock>? Room { get; set; }

    /// <summary>When the last of those blocks ended.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public double RoomTime { get; set; }
}
