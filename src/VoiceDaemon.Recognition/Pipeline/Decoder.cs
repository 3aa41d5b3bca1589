using System.Diagnostics.CodeAnalysis;
using VoiceDaemon.Recognition.Confidence;
using VoiceDaemon.Recognition.Echo;
using VoiceDaemon.Recognition.Foreground;

namespace VoiceDaemon.Recognition.Pipeline;

/// <summary>Runs the grammar search and the urgent spotter side by side, and lets an urgent command cancel what came before it.</summary>
internal sealed class Decoder : IStage<ScoredStep?, Hypothesis>
{
    // A longer command that holds an urgent one's words has failed when its score has fallen this far from its best.
    private const float Setback = 3;

    // Seconds. The last sound of one word may be the first of the next, as in "meters, stop".
    private const double SharedSound = 0.15;

    private readonly Func<Recognizer> active;
    private readonly RoomMemory room;
    private readonly FalseAlarmPrior falseAlarms;
    private readonly EchoResidue echo;
    private Recognizer recognizer;
    private GrammarSearch search;
    private UrgentSpotter? spotter;
    private int now;
    private float bestSinceSpot = float.NegativeInfinity;
    private double cancelledUntil = double.NegativeInfinity;

    /// <param name="active">Asked between utterances. All its answers share one model.</param>
    public Decoder(Func<Recognizer> active, StreamMemory memory, EchoResidue echo)
    {
        (this.active, this.echo, room, falseAlarms) = (active, echo, new RoomMemory(memory), new FalseAlarmPrior(memory));
        Adopt(active());
    }

    public bool IsInUtterance => search.IsInUtterance;

    /// <inheritdoc cref="RecognitionStream.IsCutOff"/>
    public bool IsCutOff { get; set; }

    public void Process(ScoredStep? input, Action<Hypothesis> emit)
    {
        if (input is { } step)
        {
            Step(step, emit);
            return;
        }

        spotter?.Judge();
        Report(IsCutOff ? search.CutOff() : search.Conclude(), emit);
        ReportSpot(emit);
        now = 0;
        search.Begin(now);
        spotter?.Begin(now);
    }

    public void Complete(Action<Hypothesis> emit)
    {
        // The last segment arrives closed, so nothing is held here.
    }

    public IReadOnlyList<string> WordsSoFar() => search.WordsSoFar();

    private void Step(in ScoredStep step, Action<Hypothesis> emit)
    {
        if (!search.IsInUtterance && spotter?.Found is null && active() is var next && next != recognizer)
        {
            Adopt(next.Model == recognizer.Model ? next : throw new InvalidOperationException("A stream cannot change its model."));
        }

        if (recognizer.Options.Reject)
        {
            double time = step.SegmentStart + now * recognizer.Model.SecondsPerStep;
            room.Add(time, step.Loudness, step.SpeechProbability, search.MayBeCommand);
        }

        now++;
        spotter?.Step(step, room.Level);
        Report(search.Step(step, room.Level), emit);
        if (spotter?.Found is { } spot && !MayBePartOfLongerCommand(spot))
        {
            ReportSpot(emit);
        }
    }

    /// <summary>Keeps "stop the music" sayable in a grammar that has it, for as long as that is what the speaker seems to say.</summary>
    private bool MayBePartOfLongerCommand(Spot spot)
    {
        bestSinceSpot = Math.Max(bestSinceSpot, search.BestScore);
        return search.BestScore > Math.Max(0, bestSinceSpot - Setback) && search.HasWithinLongerCommand(spot.Path);
    }

    private void Report(Hypothesis[] utterance, Action<Hypothesis> emit)
    {
        if (utterance is not [var first, ..])
        {
            return;
        }

        if (first.Confidence >= Verifier.Unrelated || first.Doubt == RejectionReason.Incomplete)
        {
            room.Excuse(first.Start);
        }

        // What the spotter has heard of an accepted command is part of that command.
        if (first.IsAcceptable)
        {
            ForgetSpotsBefore(utterance[^1].End - SharedSound);
        }

        ReportSpot(emit);
        int lastUrgent = Array.FindLastIndex(utterance, heard => heard.Match?.Intent.IsUrgent == true);
        foreach (var heard in utterance.Skip(lastUrgent).Where(heard => heard.Start >= cancelledUntil))
        {
            emit(heard);
        }
    }

    private void ReportSpot(Action<Hypothesis> emit)
    {
        if (spotter?.Found is { Heard: var heard })
        {
            cancelledUntil = (heard.Start + heard.End) / 2;
            ForgetSpotsBefore(cancelledUntil);
            emit(heard);
        }
    }

    private void ForgetSpotsBefore(double time)
    {
        spotter?.ForgetBefore(time);
        bestSinceSpot = float.NegativeInfinity;
    }

    [MemberNotNull(nameof(recognizer), nameof(search))]
    private void Adopt(Recognizer next)
    {
        (recognizer, search) = (next, new GrammarSearch(next, falseAlarms, echo));
        spotter = next.Graph.Urgent is { } urgent ? new UrgentSpotter(next, urgent, falseAlarms, echo) : null;
        search.Begin(now);
        spotter?.Begin(now);
    }
}
