using VoiceDaemon.Features;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon.Recognition.Pipeline;

/// <summary>Runs the acoustic model and the garbage model, once for each step. A null follows the last step of a segment.</summary>
internal sealed class StepScorer : IStage<FeatureBlock, ScoredStep?>
{
    private readonly StepClock clock;
    private readonly GarbageModel garbage;
    private readonly StepScores scores;
    private readonly Loudness loudness;
    private readonly Queue<float> waiting = new();
    private readonly int framesPerStep;

    public StepScorer(SpeechModel model)
    {
        clock = new StepClock(model.Acoustics.Scoring, model.FrontEnd.Dimension);
        garbage = new GarbageModel(model.Acoustics.PhoneLoop);
        scores = new StepScores(model.Acoustics.Transitions.Length);
        (loudness, framesPerStep) = (new Loudness(model.FrontEnd), model.Acoustics.Scoring.FramesPerStep);
        garbage.Reset();
    }

    public IAcousticScorer Acoustic => clock.Scorer;

    public void Process(FeatureBlock input, Action<ScoredStep?> emit)
    {
        for (int frame = 0; frame < input.Frames.Count; frame++)
        {
            waiting.Enqueue(loudness.Of(input.Frames[frame], input.Frames.Levels.Span[frame]));
            if (clock.Accept(input.Frames, frame))
            {
                emit(Score(input.SegmentStart));
            }
        }

        if (input.IsLast)
        {
            while (clock.Drain())
            {
                emit(Score(input.SegmentStart));
            }

            garbage.Reset();
            emit(null);
        }
    }

    public void Complete(Action<ScoredStep?> emit)
    {
        // The last segment arrives closed, so nothing is held here.
    }

    private ScoredStep Score(double segmentStart)
    {
        float sum = 0;
        int frames = Math.Min(framesPerStep, waiting.Count);
        for (int frame = 0; frame < frames; frame++)
        {
            sum += waiting.Dequeue();
        }

        scores.Begin(clock.Scorer, garbage.Step(clock.Scorer));
        return new ScoredStep(scores, garbage.Phones, clock.Level, clock.LevelAhead, sum / frames, segmentStart);
    }
}
