using VoiceDaemon.Service.Listening;

namespace VoiceDaemon.Service.Inputs;

/// <summary>
/// Places a stream on the monotonic clock, counted in samples. Its blocks follow each other exactly, however unevenly they come, and it
/// jumps only after a gap or when its own clock has drifted.
/// </summary>
internal sealed class StreamCursor
{
    private const int Rate = Listener.SampleRate;
    private const int Tolerance = Rate / 50;
    private const int Gap = Rate / 2;
    private const int Window = 2 * Rate;

    private long position = long.MinValue / 2;
    private long leastLateness = long.MaxValue;
    private int inWindow;

    public static long At(TimeSpan time) => (long)(time.TotalSeconds * Rate);

    /// <returns>Where the block begins that came at this time.</returns>
    public long Place(int length, TimeSpan came)
    {
        long lateness = At(came) - (position + length);
        (leastLateness, inWindow) = (Math.Min(leastLateness, lateness), inWindow + length);
        if (lateness is > Gap or < -Tolerance || inWindow >= Window)
        {
            position += lateness is > Gap or < -Tolerance ? lateness : leastLateness > Tolerance ? leastLateness : 0;
            (leastLateness, inWindow) = (long.MaxValue, 0);
        }

        return (position += length) - length;
    }
}
