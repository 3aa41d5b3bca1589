namespace VoiceDaemon.Service;

internal static class Clock
{
    /// <summary>The monotonic clock, by which ages are measured. A Raspberry Pi's wall clock jumps when it finds the network.</summary>
    public static TimeSpan Now(this TimeProvider time) =>
        new((long)((Int128)time.GetTimestamp() * TimeSpan.TicksPerSecond / time.TimestampFrequency));
}
