using System.Diagnostics.CodeAnalysis;
using VoiceDaemon.Features;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Confidence;
using VoiceDaemon.Recognition.Endpointing;
using VoiceDaemon.Recognition.Search;

namespace VoiceDaemon.Recognition.Pipeline;

/// <summary>Runs the grammar search beside the garbage model, and gives one hypothesis for each utterance as soon as it has ended.</summary>
internal sealed class Decoder : IStage<ScoredStep?, Hypothesis>
{
    // Natural logarithms of likelihood ratios, like every score here.
    private const float Beam = 22;
    private const float ForcedBeam = 45;

    // A sentence may begin in the middle of other speech at this cost, so that a radio cannot leave the search deaf.
    private const float Interruption = -20;

    // A sentence this close to the best path is in the running.
    private const float CloseMargin = 4;

    // An idle search is cleared only in silence this probable, lest the soft start of a word be cleared with it.
    private const float SureSilence = 0.98f;

    // Seconds. Some noises are neither speech nor sure silence, and could go on for days.
    private const double LongestVagueness = 10;
    private const int MostActiveUnits = 3000;

    private readonly Func<Recognizer> active;
    private readonly double secondsPerStep;
    private readonly StepHistory history;
    private readonly FalseAlarmPrior falseAlarms;
    private Recognizer recognizer;
    private BeamSearch search;
    private Endpointer endpointer;
    private Verifier verifier;
    private bool mayBeUrgent;

    /// <param name="active">Asked between utterances. All its answers share one model.</param>
    public Decoder(Func<Recognizer> active, StreamMemory memory)
    {
        var first = active();
        var model = first.Model;
        this.active = active;
        secondsPerStep = (double)model.Acoustics.Scoring.FramesPerStep / FrontEndOptions.FramesPerSecond;
        history = new StepHistory(model.Phones.Count);
        falseAlarms = new FalseAlarmPrior(memory);
        Adopt(first);
        BeginSegment();
    }

    public bool IsInUtterance => endpointer.IsOpen;

    private RecognizerOptions Options => recognizer.Options;

    public void Process(ScoredStep? input, Action<Hypothesis> emit)
    {
        if (input is { } step)
        {
            verifier.Origin = step.SegmentStart;
            Step(step, emit);
        }
        else
        {
            Conclude(emit);
            BeginSegment();
        }
    }

    public void Complete(Action<Hypothesis> emit)
    {
        // The last segment arrives closed, so nothing is held here.
    }

    public IReadOnlyList<string> WordsSoFar() =>
        endpointer.IsOpen && search.ReadBest() is { } best && verifier.Fragment(best) is { } heard
            ? [.. heard.Words.Select(word => word.Word)]
            : [];

    private void Step(in ScoredStep step, Action<Hypothesis> emit)
    {
        if (!endpointer.IsOpen && active() is var next && next != recognizer)
        {
            double origin = verifier.Origin;
            Adopt(next.Model == recognizer.Model ? next : throw new InvalidOperationException("A stream cannot change its model."));
            verifier.Origin = origin;
            Restart();
        }

        search.Step(step.Scores);
        history.Add(step.Phones.Span, step.Level);
        endpointer.Observe(step.SpeechProbability);
        if (!Options.Reject)
        {
            return;
        }

        falseAlarms.Add(verifier.Origin + search.Now * secondsPerStep, secondsPerStep);
        if (endpointer.IsOpen && FinishedCommand(step.LevelAhead) is { } command)
        {
            emit(command);
            falseAlarms.Excuse(command.Start);
            history.ForgetBefore(search.Now);
            Restart();
        }
        else if (endpointer.HasFallenSilent && (endpointer.IsOpen || step.Phones.Span[PhoneSet.Silence] > SureSilence))
        {
            Conclude(emit);
            history.ForgetBefore(search.Now);
            Restart();
        }
        else if (endpointer.IsTooLong)
        {
            CutShort(emit);
        }
        else
        {
            if (!endpointer.IsOpen && (history.End - history.First) * secondsPerStep > LongestVagueness)
            {
                ForgetBefore(search.Now - (int)(LongestVagueness / 2 / secondsPerStep));
            }

            search.Enter(endpointer.IsOpen ? Interruption : 0);
        }
    }

    /// <summary>The best sentence, once it is acceptable and has been followed by as much silence as it needs.</summary>
    private Hypothesis? FinishedCommand(float levelAhead)
    {
        if (search.SentencePause == 0 || search.SentenceScore < search.BestScore - CloseMargin)
        {
            return null;
        }

        // Reading and weighing a sentence allocates, so it is left until the pause could be long enough.
        bool canGoOn = search.SentenceCanGoOn(CloseMargin);
        if (search.SentencePause < endpointer.ShortestPause(mayBeUrgent, canGoOn) || search.ReadSentence() is not { } path)
        {
            return null;
        }

        var heard = verifier.Sentence(path);
        bool isAcceptable = heard.Confidence >= Options.ThresholdFor(heard.Match?.Intent);
        return isAcceptable && search.SentencePause >= endpointer.PauseAfter(heard, canGoOn, levelAhead) ? heard : null;
    }

    /// <summary>Says what the utterance was, now that no more of it will come.</summary>
    private void Conclude(Action<Hypothesis> emit)
    {
        bool isFaint = Options.Reject && !endpointer.HeardSpeech;
        if (isFaint && search.SentenceScore < -CloseMargin)
        {
            return;
        }

        var sentence = search.ReadSentence() is { } path ? verifier.Sentence(path) : null;
        bool stoppedShort = Options.Reject && search.SentenceScore < search.BestScore - CloseMargin;
        var fragment = stoppedShort && search.ReadBest() is { } best ? verifier.Fragment(best) : null;
        if ((fragment ?? sentence) is { } heard)
        {
            emit(isFaint ? heard with { Doubt = RejectionReason.NoSpeech } : heard);
        }
        else if (endpointer.HeardSpeech)
        {
            emit(verifier.Nothing(RejectionReason.OutOfGrammar, search.Now - endpointer.Length, search.Now - endpointer.Silence));
        }
    }

    /// <summary>Gives up on endless speech, but not on a command that may have begun in its second half.</summary>
    private void CutShort(Action<Hypothesis> emit)
    {
        emit(verifier.Nothing(RejectionReason.TooLong, search.Now - endpointer.Length, search.Now));
        ForgetBefore(search.Now - endpointer.Length / 2);
        endpointer.Renew();
        search.Enter(Interruption);
    }

    private void ForgetBefore(int step)
    {
        search.DropPathsSpokenBefore(step);
        history.ForgetBefore(step - (int)(PathMeasurement.ContextSeconds / secondsPerStep));
    }

    [MemberNotNull(nameof(recognizer), nameof(search), nameof(endpointer), nameof(verifier))]
    private void Adopt(Recognizer next)
    {
        (recognizer, mayBeUrgent) = (next, next.Grammar.Intents.Values.Any(intent => intent.IsUrgent));
        float beam = Options.Reject ? Beam : ForcedBeam;
        search = new BeamSearch(next.Graph.Network, next.Model.Acoustics.Transitions, beam, MostActiveUnits);
        endpointer = new Endpointer(secondsPerStep, Options);
        verifier = new Verifier(next, history, falseAlarms, secondsPerStep);
    }

    private void BeginSegment()
    {
        history.Reset();
        Restart();
    }

    private void Restart()
    {
        endpointer.Reset();
        search.Reset(history.End);
        search.Enter(0);
    }
}
