namespace VoiceDaemon.Service.Mqtt;

/// <summary>A token bucket that starts full. Unlike the framework's, it follows an injected clock.</summary>
internal sealed class RateLimit(double perSecond, int burst, TimeProvider time)
{
    private readonly Lock gate = new();
    private double spent;
    private TimeSpan updated = time.Now();

    public bool TryTake()
    {
        lock (gate)
        {
            TimeSpan now = time.Now();
            double after = Math.Max(0, spent - (now - updated).TotalSeconds * perSecond) + 1;
            (spent, updated) = (after <= burst ? after : after - 1, now);
            return after <= burst;
        }
    }
}
