using System.Diagnostics.CodeAnalysis;
using VoiceDaemon.Features;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Confidence;
using VoiceDaemon.Recognition.Search;

namespace VoiceDaemon.Recognition.Pipeline;

/// <summary>Runs the grammar search beside the background, and gives one hypothesis for each utterance as soon as it has ended.</summary>
internal sealed class Decoder : IDecoder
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
    private readonly StepClock clock;
    private readonly Background background;
    private readonly StepHistory history;
    private readonly Commotion commotion;
    private Recognizer recognizer;
    private BeamSearch search;
    private Endpointer endpointer;
    private PathInterpreter interpreter;
    private bool mayBeUrgent;

    /// <param name="active">Asked between utterances. All its answers share one model.</param>
    public Decoder(Func<Recognizer> active, StreamMemory memory)
    {
        var first = active();
        var model = first.Model;
        this.active = active;
        secondsPerStep = (double)model.Acoustics.Scoring.FramesPerStep / FrontEndOptions.FramesPerSecond;
        clock = new StepClock(model.Acoustics.Scoring, model.FrontEnd.Dimension);
        background = new Background(model.Acoustics.PhoneLoop);
        history = new StepHistory(model.Phones.Count);
        commotion = new Commotion(memory);
        Adopt(first);
        BeginStretch();
    }

    public bool IsInUtterance => endpointer.IsOpen;

    private RecognizerOptions Options => recognizer.Options;

    public void Process(FeatureBlock input, Action<Hypothesis> emit)
    {
        interpreter.Origin = input.StretchStart;
        for (int frame = 0; frame < input.Frames.Count; frame++)
        {
            if (clock.Accept(input.Frames, frame))
            {
                Step(emit);
            }
        }

        if (input.IsLast)
        {
            while (clock.Drain())
            {
                Step(emit);
            }

            Conclude(emit);
            BeginStretch();
        }
    }

    public void Complete(Action<Hypothesis> emit)
    {
        // The last stretch arrives closed, so nothing is held here.
    }

    public IReadOnlyList<string> WordsSoFar() =>
        endpointer.IsOpen && search.ReadBest() is { } best && interpreter.Fragment(best) is { } heard
            ? [.. heard.Words.Select(word => word.Word)]
            : [];

    private void Step(Action<Hypothesis> emit)
    {
        if (!endpointer.IsOpen && active() is var next && next != recognizer)
        {
            double origin = interpreter.Origin;
            Adopt(next.Model == recognizer.Model ? next : throw new InvalidOperationException("A stream cannot change its model."));
            interpreter.Origin = origin;
            Restart();
        }

        search.Step(clock.Scorer, background.Step(clock.Scorer));
        history.Add(background.Phones, clock.Level);
        endpointer.Observe(1 - background.Phones[PhoneSet.Silence]);
        if (!Options.Reject)
        {
            return;
        }

        commotion.Add(interpreter.Origin + search.Now * secondsPerStep, secondsPerStep);
        if (endpointer.IsOpen && FinishedCommand() is { } command)
        {
            emit(command);
            commotion.Excuse(command.Start);
            history.ForgetBefore(search.Now);
            Restart();
        }
        else if (endpointer.HasFallenSilent && (endpointer.IsOpen || background.Phones[PhoneSet.Silence] > SureSilence))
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
    private Hypothesis? FinishedCommand()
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

        var heard = interpreter.Sentence(path);
        bool isAcceptable = heard.Confidence >= Options.ThresholdFor(heard.Match?.Intent);
        return isAcceptable && search.SentencePause >= endpointer.PauseAfter(heard, canGoOn, clock.LevelAhead) ? heard : null;
    }

    /// <summary>Says what the utterance was, now that no more of it will come.</summary>
    private void Conclude(Action<Hypothesis> emit)
    {
        bool isFaint = Options.Reject && !endpointer.HeardSpeech;
        if (isFaint && search.SentenceScore < -CloseMargin)
        {
            return;
        }

        var sentence = search.ReadSentence() is { } path ? interpreter.Sentence(path) : null;
        bool stoppedShort = Options.Reject && search.SentenceScore < search.BestScore - CloseMargin;
        var fragment = stoppedShort && search.ReadBest() is { } best ? interpreter.Fragment(best) : null;
        if ((fragment ?? sentence) is { } heard)
        {
            emit(isFaint ? heard with { Doubt = RejectionReason.NoSpeech } : heard);
        }
        else if (endpointer.HeardSpeech)
        {
            emit(interpreter.Nothing(RejectionReason.OutOfGrammar, search.Now - endpointer.Length, search.Now - endpointer.Silence));
        }
    }

    /// <summary>Gives up on endless speech, but not on a command that may have begun in its second half.</summary>
    private void CutShort(Action<Hypothesis> emit)
    {
        emit(interpreter.Nothing(RejectionReason.TooLong, search.Now - endpointer.Length, search.Now));
        ForgetBefore(search.Now - endpointer.Length / 2);
        endpointer.Renew();
        search.Enter(Interruption);
    }

    private void ForgetBefore(int step)
    {
        search.DropPathsSpokenBefore(step);
        history.ForgetBefore(step - (int)(Evidence.ContextSeconds / secondsPerStep));
    }

    [MemberNotNull(nameof(recognizer), nameof(search), nameof(endpointer), nameof(interpreter))]
    private void Adopt(Recognizer next)
    {
        (recognizer, mayBeUrgent) = (next, next.Grammar.Intents.Values.Any(intent => intent.IsUrgent));
        float beam = Options.Reject ? Beam : ForcedBeam;
        search = new BeamSearch(next.Compiled.Network, next.Model.Acoustics.Transitions, beam, MostActiveUnits);
        endpointer = new Endpointer(secondsPerStep, Options);
        interpreter = new PathInterpreter(next, history, commotion, secondsPerStep);
    }

    private void BeginStretch()
    {
        background.Reset();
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
