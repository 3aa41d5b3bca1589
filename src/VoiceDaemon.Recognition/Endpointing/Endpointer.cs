namespace VoiceDaemon.Recognition.Endpointing;

/// <summary>Decides when an utterance begins and ends, from what the acoustic model hears and what the grammar allows.</summary>
internal sealed class Endpointer(double secondsPerStep, RecognizerOptions options)
{
    // A sentence this probable, and this far above what follows it, need not wait for more silence to prove that it stands alone.
    private const double Certain = 0.9;
    private const float QuietDecibels = 10;

    // Anything shorter is a click.
    private const double ShortestSpeech = 0.15;

    private int steps;
    private int speechSteps;
    private int silentSteps;

    /// <summary>Whether speech has been heard since the last <see cref="Reset"/>.</summary>
    public bool IsOpen => speechSteps > 0;

    public bool HeardSpeech => speechSteps >= Steps(ShortestSpeech);

    /// <summary>Steps since the utterance opened.</summary>
    public int Length => steps;

    /// <summary>Steps since speech was last heard.</summary>
    public int Silence => silentSteps;

    public bool HasFallenSilent => silentSteps >= Steps(EndpointRule.BreathPause);

    public bool IsTooLong => steps >= Steps(options.MaximumUtterance.TotalSeconds);

    public void Observe(float speechProbability)
    {
        (speechSteps, silentSteps) = speechProbability > 0.5f ? (speechSteps + 1, 0) : (speechSteps, silentSteps + 1);
        steps += IsOpen ? 1 : 0;
    }

    /// <summary>The steps of silence to wait after an acceptable sentence.</summary>
    /// <param name="levelAhead">Of the audio that has come in but has not been scored yet, where the next word would show first.</param>
    public int PauseAfter(Hypothesis heard, bool canGoOn, float levelAhead) => PauseFor(
        (heard.Confidence >= Certain ? EndCues.Certain : 0)
        | (heard.Match?.Intent.IsUrgent == true ? EndCues.Urgent : 0)
        | (canGoOn ? 0 : EndCues.Closed)
        | (levelAhead < heard.Level - QuietDecibels ? EndCues.QuietAhead : 0));

    /// <summary>The least that <see cref="PauseAfter"/> can be, before the sentence is known.</summary>
    public int ShortestPause(bool mayBeUrgent, bool canGoOn) =>
        PauseFor(EndCues.Certain | EndCues.QuietAhead | (mayBeUrgent ? EndCues.Urgent : 0) | (canGoOn ? 0 : EndCues.Closed));

    /// <summary>Counts an open utterance's length from now.</summary>
    public void Renew() => (steps, silentSteps) = (0, 0);

    public void Reset() => (steps, speechSteps, silentSteps) = (0, 0, 0);

    private int PauseFor(EndCues cues)
    {
        int least = int.MaxValue;
        for (int i = 0; i < options.EndpointRules.Count; i++)
        {
            var (requires, pause) = options.EndpointRules[i];
            least = cues.HasFlag(requires) ? Math.Min(least, Steps(Math.Min(pause, options.EndPause.TotalSeconds))) : least;
        }

        return least;
    }

    private int Steps(double seconds) => (int)Math.Round(seconds / secondsPerStep);
}
