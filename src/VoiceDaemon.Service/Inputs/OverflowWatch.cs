using Microsoft.Extensions.Logging;
using VoiceDaemon.Service.Operations;

namespace VoiceDaemon.Service.Inputs;

/// <summary>Logs overflows: the first at once, and then in batches, so that a struggling machine is not buried in lines.</summary>
internal sealed class OverflowWatch(Metrics metrics, TimeProvider time, ILogger logger)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(10);

    private long overflows;
    private long reported;
    private long reportedAt;

    public void Add(long count)
    {
        overflows += count;
        metrics.Overruns.Add(count);
        if (overflows > reported && (reported == 0 || time.GetElapsedTime(reportedAt) >= Interval))
        {
            logger.Overflowed(overflows - reported, overflows);
            (reported, reportedAt) = (overflows, time.GetTimestamp());
        }
    }
}
