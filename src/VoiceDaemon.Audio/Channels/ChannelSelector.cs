namespace VoiceDaemon.Audio.Channels;

/// <summary>
/// Follows the channel that carries the speech. An average of the channels would take in a dead input's hiss, halve speech that
/// is on one side only, and cancel channels in opposite phase.
/// </summary>
/// <param name="candidates">The channels that may be picked, counted from 0.</param>
internal sealed class ChannelSelector(int channels, int[] candidates, int sampleRate)
{
    // A rival must be twice as good, so that channels which hear the same thing never take turns.
    private const float SwitchingRatio = 2;

    private readonly ChannelActivity[] activities = [.. Enumerable.Range(0, channels).Select(_ => new ChannelActivity(sampleRate))];

    /// <summary>The channel to listen to. Until there has been speech, it is the loudest.</summary>
    public int Channel { get; private set; } = candidates[0];

    public bool HasHeardSpeech { get; private set; }

    /// <summary>Takes in the next 10 ms of interleaved frames.</summary>
    public void Observe(ReadOnlySpan<float> frames)
    {
        foreach (int channel in candidates)
        {
            activities[channel].Observe(frames[channel..], channels);
            HasHeardSpeech |= activities[channel].IsMoving;
        }

        int best = Channel;
        float scoreToBeat = SwitchingRatio * Score(activities[Channel]);
        foreach (int channel in candidates)
        {
            ChannelActivity rival = activities[channel];
            if (Score(rival) > scoreToBeat && (rival.IsMoving || !HasHeardSpeech))
            {
                (best, scoreToBeat) = (channel, Score(rival));
            }
        }

        Channel = best;
    }

    private float Score(ChannelActivity activity) => HasHeardSpeech ? activity.Movement : activity.Loudness;
}
