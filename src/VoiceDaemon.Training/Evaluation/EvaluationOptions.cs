using VoiceDaemon.Recognition;

namespace VoiceDaemon.Training.Evaluation;

public sealed record EvaluationOptions
{
    /// <summary>By default nothing is rejected, as in published word error rates.</summary>
    public RecognizerOptions Recognizer { get; init; } = new() { Reject = false };

    public Noise? Noise { get; init; }

    /// <summary>Decibels: the power of the active speech over the mean power of the noise.</summary>
    public double SignalToNoise { get; init; } = 10;

    /// <summary>Where the speech is played, before any noise is added.</summary>
    public ImpulseResponse? Room { get; init; }

    /// <summary>Whether each result is to say what its recording meant, and so be scored by intent and slots as well.</summary>
    public bool ScoresIntents { get; init; }

    /// <summary>With a recording's file name and length, picks its excerpt of noise. Its place among the others does not matter.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The results do not depend on this.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;
}
