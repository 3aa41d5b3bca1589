using VoiceDaemon.Service.Inputs;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Listening;

/// <summary>Ties the stream's own seconds, in which results are timed, to the clock. The pipeline adds, and any thread may ask.</summary>
internal sealed class Timeline(DaemonSettings settings, TimeProvider time)
{
    private const int MarksPerSecond = 20;

    private readonly TimeSpan[] marks = new TimeSpan[MarksPerSecond * (int)(2 * settings.MaximumUtterance.TotalSeconds + 60)];
    private long marked;

    /// <summary>How much audio has been taken.</summary>
    public double Seconds { get; private set; }

    /// <summary>When the latest block was captured.</summary>
    public TimeSpan Latest { get; private set; } = time.Now();

    /// <inheritdoc cref="InputBlock.IsLive"/>
    public bool IsLive { get; private set; } = true;

    public void Add(InputBlock block)
    {
        lock (marks)
        {
            (Seconds, Latest, IsLive) = (Seconds + block.Seconds, block.CapturedAt, block.IsLive);
            while (marked < Seconds * MarksPerSecond)
            {
                marks[marked++ % marks.Length] = Latest;
            }
        }
    }

    /// <summary>When this second of the stream was captured, or the oldest that is remembered.</summary>
    public TimeSpan When(double second)
    {
        lock (marks)
        {
            long mark = Math.Max((long)Math.Ceiling(second * MarksPerSecond), Math.Max(0, marked - marks.Length));
            return mark < marked ? marks[mark % marks.Length] : Latest;
        }
    }

    /// <summary>How long ago that second would have been, had the stream been live.</summary>
    public TimeSpan Since(double second) => TimeSpan.FromSeconds(Math.Max(0, Seconds - second)) + (time.Now() - Latest);
}
