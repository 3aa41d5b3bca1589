namespace VoiceDaemon.Recognition.Search;

/// <summary>
/// Sentences spelled in phones, without their contexts. Like a word graph, it calls its shared parts, and a node with no arcs returns.
/// </summary>
/// <param name="gapNodes">The nodes below this number lie in the gap between words.</param>
internal sealed class PhoneGraph(int start, int? sequel, int gapNodes, int[] firstArcs, PhoneArc[] arcs, float leeway)
{
    public int Start => start;

    /// <summary>Where a further sentence begins in the same utterance, if one may.</summary>
    public int? Sequel => sequel;

    /// <summary>How much wider than usual a beam must be, because the weights are heavier than probabilities.</summary>
    public float Leeway => leeway;

    public ReadOnlySpan<PhoneArc> ArcsFrom(int node) => arcs.AsSpan(firstArcs[node]..firstArcs[node + 1]);

    public bool IsInGap(int node) => node < gapNodes;
}
