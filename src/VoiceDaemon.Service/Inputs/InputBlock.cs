namespace VoiceDaemon.Service.Inputs;

/// <summary>Some of a site's audio. The next block may overwrite its samples.</summary>
/// <param name="CapturedAt">When it reached the microphone, on the monotonic clock. For a recording, when it was read.</param>
/// <param name="IsLive">Whether it is known to come in real time.</param>
/// <param name="FollowsCut">Whether the audio before it broke off, as when a microphone is lost.</param>
internal readonly record struct InputBlock(
    ReadOnlyMemory<float> Samples, int SampleRate, TimeSpan CapturedAt, bool IsLive, bool FollowsCut = false)
{
    /// <summary>The input's own echo channel, if it has one.</summary>
    public ReadOnlyMemory<float> Playback { get; init; }

    public double Seconds => (double)Samples.Length / SampleRate;
}
