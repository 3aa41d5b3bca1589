namespace VoiceDaemon.Language.Grammars.Matching;

/// <summary>How much parsing a piece of work may still do. A step is an arc that is followed, or a state that is offered.</summary>
internal sealed class StepBudget(long steps)
{
    private long left = steps;

    public bool IsSpent => left <= 0;

    public void Spend(long count) => left -= count;
}
