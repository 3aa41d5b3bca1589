using System.Runtime.InteropServices;

namespace VoiceDaemon.Language.Spelling;

/// <summary>A context of an n-gram model, as stored. Its arcs run up to the next state's first, sorted by token.</summary>
/// <param name="Backoff">Leads to the next shorter context, for tokens that have no arc here.</param>
internal readonly record struct NGramState(int FirstArc, NGramTransition Backoff);

[StructLayout(LayoutKind.Sequential, Pack = 2)]
internal readonly record struct NGramArc(ushort Token, NGramTransition Next);

/// <summary>A state's number, and in the low ten bits the cost of going there.</summary>
internal readonly record struct NGramTransition(int Bits)
{
    /// <summary>Costs are negative natural logarithms of probabilities, times this.</summary>
    public const int CostScale = 32;

    private const int CostBits = 10, HighestCost = (1 << CostBits) - 1;

    public int State => Bits >> CostBits;

    public int Cost => Bits & HighestCost;

    public static NGramTransition To(int state, double probability) =>
        new((state << CostBits) | (int)Math.Clamp(Math.Round(-Math.Log(probability) * CostScale), 0, HighestCost));
}
