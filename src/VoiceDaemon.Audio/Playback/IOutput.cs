namespace VoiceDaemon.Audio.Playback;

/// <summary>An open stream of mono samples to a loudspeaker. Disposing it drops what has not sounded yet.</summary>
internal interface IOutput : IDisposable
{
    /// <summary>How much may wait in its buffers: enough for a busy machine, and little enough to fall silent quickly.</summary>
    static TimeSpan Latency => TimeSpan.FromMilliseconds(150);

    int SampleRate { get; }

    /// <summary>Waits until there is room.</summary>
    /// <exception cref="AudioException">The device has gone.</exception>
    void Write(ReadOnlySpan<float> samples);
}
