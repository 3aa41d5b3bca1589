using VoiceDaemon.Features;
using VoiceDaemon.Recognition.Acoustics;

namespace VoiceDaemon.Recognition.Pipeline;

/// <summary>Feeds frames to a scorer, and pairs each step that comes out, some steps late, with the level of its own audio.</summary>
internal sealed class StepClock(StateScoring scoring, int dimension)
{
    private readonly Queue<float> levels = new();
    private readonly float[] lastFrame = new float[dimension];

    public IAcousticScorer Scorer { get; } = scoring.CreateScorer();

    /// <summary>The loudest frame of the current step, in decibels.</summary>
    public float Level { get; private set; }

    /// <summary>The loudest frame that has come in since the current step, in decibels.</summary>
    public float LevelAhead
    {
        get
        {
            float loudest = float.NegativeInfinity;
            foreach (float level in levels)
            {
                loudest = Math.Max(loudest, level);
            }

            return loudest;
        }
    }

    /// <summary>Takes one of the frames. Those after it must follow.</summary>
    /// <returns>Whether a new step is ready.</returns>
    public bool Accept(FeatureFrames frames, int frame)
    {
        Scorer.Expect(frames.Values.Span[(frame * dimension)..]);
        frames[frame].CopyTo(lastFrame);
        levels.Enqueue(frames.Levels.Span[frame]);
        return Tick();
    }

    /// <summary>
    /// At the end of a segment, repeats the last frame until the next waiting step is ready. With none left, starts afresh.
    /// </summary>
    public bool Drain()
    {
        while (levels.Count > 0)
        {
            if (Tick())
            {
                return true;
            }
        }

        Scorer.Reset();
        return false;
    }

    private bool Tick()
    {
        if (!Scorer.Accept(lastFrame))
        {
            return false;
        }

        Level = float.NegativeInfinity;
        for (int frame = 0; frame < scoring.FramesPerStep && levels.TryDequeue(out float level); frame++)
        {
            Level = Math.Max(Level, level);
        }

        return true;
    }
}
