namespace VoiceDaemon.Recognition.Echo;

/// <summary>
/// How fast an echo's delay changes because the loudspeaker and the microphone have clocks of their own. It is Theil and Sen's median of
/// slopes, which a few wrong delays do not move.
/// </summary>
internal sealed class ClockDrift
{
    private const int FewestPoints = 4;
    private const int MostPoints = 24;

    // Samples. A smaller change from the first point to the last may be the error of measuring.
    private const double LeastChange = 1.5;

    // No crystal is this far off.
    private const double Most = 1e-3;

    private readonly Queue<(long Time, double Delay)> points = new();

    /// <summary>Samples of delay gained with each sample.</summary>
    public double Rate { get; private set; }

    /// <summary>Both in samples.</summary>
    public void Add(long time, double delay)
    {
        if (points.Count == MostPoints)
        {
            points.Dequeue();
        }

        points.Enqueue((time, delay));
        if (points.Count >= FewestPoints)
        {
            double[] slopes = [.. from a in points from b in points where b.Time > a.Time select (b.Delay - a.Delay) / (b.Time - a.Time)];
            Array.Sort(slopes);

            // It counts only if three quarters of the slopes show it.
            double least = LeastChange / (time - points.Peek().Time);
            Rate = slopes[slopes.Length / 4] > least || slopes[^(1 + slopes.Length / 4)] < -least
                ? Math.Clamp(slopes[slopes.Length / 2], -Most, Most)
                : Math.Clamp(Rate, -least, least);
        }
    }

    /// <summary>The delay has jumped. The clocks are as they were.</summary>
    public void Restart() => points.Clear();
}
