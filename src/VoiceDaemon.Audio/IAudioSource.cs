namespace VoiceDaemon.Audio;

/// <summary>A stream of mono samples with a full scale of 1, for one reader at a time.</summary>
public interface IAudioSource : IDisposable
{
    /// <summary>What to call the source in a message: a path, or the name of a device.</summary>
    string Name { get; }

    /// <summary>Samples a second. It never changes.</summary>
    int SampleRate { get; }

    /// <summary>Waits for at least one sample. The samples do not depend on how many are asked for at a time.</summary>
    /// <returns>The number of samples written, which may be fewer than would fit; 0 at the end of the stream.</returns>
    /// <exception cref="AudioException">The source is damaged or has stopped.</exception>
    int Read(Span<float> samples);

    /// <summary>How long the last sample that was read had waited for that, as far as the source knows.</summary>
    TimeSpan Age => TimeSpan.Zero;

    /// <summary>How often so much audio was lost that the samples on either side do not belong together.</summary>
    long Cuts => 0;

    /// <summary>Whether one of its channels holds what the loudspeaker plays.</summary>
    bool HasPlayback => false;

    /// <summary>Reads as <see cref="Read(Span{float})"/> does. If it <see cref="HasPlayback"/>, that gets as many samples.</summary>
    int Read(Span<float> samples, Span<float> playback) => Read(samples);
}
