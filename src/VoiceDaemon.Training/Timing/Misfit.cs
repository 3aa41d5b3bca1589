using VoiceDaemon.Recognition.Search;

namespace VoiceDaemon.Training.Timing;

/// <summary>The segment of a recording in which its transcript falls furthest behind a free choice of phones.</summary>
/// <param name="Deficit">How far, as the natural logarithm of a likelihood ratio.</param>
internal readonly record struct Misfit(double Deficit, double Start, double End)
{
    /// <param name="seconds">The time at which a step begins.</param>
    public static Misfit Worst(IEnumerable<PhoneSpan> path, Func<int, double> seconds)
    {
        Misfit worst = default, running = default;
        foreach (var span in path)
        {
            running = running.Deficit > 0 ? running : new Misfit(0, seconds(span.Start), 0);
            running = running with { Deficit = running.Deficit - span.Acoustic, End = seconds(span.End) };
            worst = running.Deficit > worst.Deficit ? running : worst;
        }

        return worst;
    }
}
