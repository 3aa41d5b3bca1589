namespace VoiceDaemon.Recognition.Acoustics;

/// <summary>
/// All that the search knows of an acoustic model: how well each tied state fits the current step of time.
/// A scorer belongs to one stream.
/// </summary>
internal interface IAcousticScorer
{
    /// <summary>Every state's <see cref="Score"/>, from a model that computes them all anyway. Otherwise it is empty.</summary>
    ReadOnlySpan<float> AllScores => [];

    /// <summary>
    /// Shows the frames that the next calls of <see cref="Accept"/> will bring, for a model that is quicker on several at once.
    /// </summary>
    void Expect(ReadOnlySpan<float> frames)
    {
    }

    /// <returns>Whether the frame completed a step, which <see cref="Score"/> now describes.</returns>
    bool Accept(ReadOnlySpan<float> frame);

    /// <summary>A log likelihood, up to a constant for the step, scaled so that it adds to a grammar's log probabilities.</summary>
    float Score(int state);

    void Reset();
}
