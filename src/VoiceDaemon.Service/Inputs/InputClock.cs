namespace VoiceDaemon.Service.Inputs;

/// <summary>
/// Tells when a stream's samples were captured, from when they arrive. In a live stream the clock keeps a steady lead over the samples,
/// and whatever it gains in a stall is their age. A recording that is piped in runs ahead of the clock, and has no age.
/// </summary>
internal sealed class InputClock(int sampleRate, TimeProvider time)
{
    private const double WindowSeconds = 0.5;

    // A sender may deliver two seconds at a time, and then the lead repeats only after so many windows.
    private const int WindowsCompared = 4;

    private static readonly TimeSpan Jitter = TimeSpan.FromSeconds(0.1);
    private static readonly TimeSpan LongestBurst = TimeSpan.FromSeconds(2);

    private readonly Queue<TimeSpan> leads = new();
    private TimeSpan leastLead = TimeSpan.MaxValue;
    private TimeSpan? steadyLead;
    private long samples;
    private long windowEnd = (long)(WindowSeconds * sampleRate);

    /// <param name="age">How long ago it arrived.</param>
    public InputBlock Stamp(ReadOnlyMemory<float> block, TimeSpan age = default)
    {
        samples += block.Length;
        TimeSpan now = time.Now() - age, lead = now - TimeSpan.FromSeconds((double)samples / sampleRate);
        leastLead = lead < leastLead ? lead : leastLead;
        if (samples >= windowEnd)
        {
            CloseWindow();
        }

        steadyLead = lead < steadyLead - LongestBurst ? null : steadyLead;
        return new(block, sampleRate, lead > steadyLead ? now - (lead - steadyLead.Value) : now, IsLive: steadyLead is not null);
    }

    /// <summary>The steady lead follows a clock that drifts, and a sender that paused and lost what was said meanwhile.</summary>
    private void CloseWindow()
    {
        foreach (TimeSpan earlier in leads)
        {
            steadyLead = (leastLead - earlier).Duration() <= Jitter ? leastLead : steadyLead;
        }

        if (leads.Count == WindowsCompared)
        {
            leads.Dequeue();
        }

        leads.Enqueue(leastLead);
        (leastLead, windowEnd) = (TimeSpan.MaxValue, samples + (long)(WindowSeconds * sampleRate));
    }
}
