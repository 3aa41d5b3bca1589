namespace VoiceDaemon.Recognition.Endpointing;

/// <summary>Decides when an utterance begins and ends, from what the acoustic model hears and what the grammar allows.</summary>
internal sealed class Endpointer(Recognizer recognizer, double secondsPerStep)
{
    // A sentence this probable, and this far above what follows it, need not wait for more silence to prove that it stands alone.
    private const double Certain = 0.9;
    private const float QuietDecibels = 10;

    // Anything shorter is a click.
    private const double ShortestSpeech = 0.15;

    private readonly RecognizerOptions options = recognizer.Options;
    private readonly EndCues likeliestCues = EndCues.Certain | EndCues.QuietAhead | EndCues.Brisk
        | (recognizer.Grammar.Intents.Values.Any(intent => intent.IsUrgent) ? EndCues.Urgent : 0);

    private readonly TimeSpan shortestEndPause =
        recognizer.Grammar.Intents.Values.Select(recognizer.Options.EndPauseFor).Append(recognizer.Options.EndPause).Min();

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

    public bool IsTooLong => steps >= Steps(options.MaximumUtterance.TotalSeconds);

    /// <param name="isCommandUnderWay">Gives the speaker the longest pause. Other talk need not hold up what follows it.</param>
    public bool HasFallenSilent(bool isCommandUnderWay) =>
        silentSteps >= Steps(isCommandUnderWay ? recognizer.LongestPause.TotalSeconds : EndpointRule.BreathPause);

    public void Observe(bool isSpeech)
    {
        (speechSteps, silentSteps) = isSpeech ? (speechSteps + 1, 0) : (speechSteps, silentSteps + 1);
        steps += IsOpen ? 1 : 0;
    }

    /// <summary>Whether an acceptable sentence is over.</summary>
    /// <param name="pause">The steps for which its path has been in a pause.</param>
    /// <param name="levelAhead">Of the audio that has come in but has not been scored yet, where the next word would show first.</param>
    public bool IsOver(Hypothesis heard, int pause, bool canGoOn, float levelAhead)
    {
        var endPause = options.EndPauseFor(heard.Match?.Intent);
        var cues = (heard.Confidence >= Certain ? EndCues.Certain : 0)
            | (heard.Match?.Intent.IsUrgent == true ? EndCues.Urgent : 0)
            | (canGoOn ? 0 : EndCues.Closed)
            | (levelAhead < heard.Level - QuietDecibels && heard.Evidence?.IsInRoom != true ? EndCues.QuietAhead : 0)
            | (endPause <= Recognizer.UsualLongestPause ? EndCues.Brisk : 0);
        int needed = PauseFor(cues, endPause);

        // A word that began within a wait needs time to get ahead of the pause. One who asked for a long wait may say a whole correction.
        int breath = Steps(EndpointRule.BreathPause);
        return pause >= needed && silentSteps >= (needed > breath ? breath : needed > Steps(EndpointRule.Closure) ? 1 : 0);
    }

    /// <summary>Whether the speaker may have had more to say, now that the input has broken off.</summary>
    /// <param name="pause">The steps for which the sentence's path has been in a pause. Speech within them is a further word.</param>
    public bool WasInterrupted(int pause, bool canGoOn) =>
        silentSteps <= Steps(EndpointRule.Closure) && (canGoOn || pause - silentSteps > Steps(EndpointRule.Closure));

    /// <summary>The least pause that <see cref="IsOver"/> can need, before the sentence is known.</summary>
    public int ShortestPause(bool canGoOn) => PauseFor(likeliestCues | (canGoOn ? 0 : EndCues.Closed), shortestEndPause);

    /// <summary>Counts an open utterance's length from now.</summary>
    public void Renew() => (steps, silentSteps) = (0, 0);

    public void Reset() => (steps, speechSteps, silentSteps) = (0, 0, 0);

    private int PauseFor(EndCues cues, TimeSpan endPause)
    {
        int least = int.MaxValue;
        for (int i = 0; i < options.EndpointRules.Count; i++)
        {
            var (requires, pause) = options.EndpointRules[i];
            least = cues.HasFlag(requires) ? Math.Min(least, Steps(Math.Min(pause, endPause.TotalSeconds))) : least;
        }

        return least;
    }

    private int Steps(double seconds) => (int)Math.Round(seconds / secondsPerStep);
}
