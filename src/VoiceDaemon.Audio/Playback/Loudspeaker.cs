using VoiceDaemon.Audio.SoundServer;

namespace VoiceDaemon.Audio.Playback;

/// <summary>An output device. It is open only while it plays, so other programs can have it between times.</summary>
/// <param name="name">An ALSA device such as <c>pulse:SINK</c>, or part of a card's name. Null for the default.</param>
public sealed class Loudspeaker(string? name)
{
    private const int WritesPerSecond = 50;

    /// <summary>The sound server's sink that it stands for, if it may be one.</summary>
    internal ServerDevice? Sink => name is null
        ? new(AlsaConfiguration.Find("default", Direction.Playback)?.Server, Name: null)
        : AlsaConfiguration.Find(name, Direction.Playback);

    /// <summary>Returns when the sound has ended, or soon after it is cancelled.</summary>
    /// <param name="starting">Called just before the first sample is given to the device.</param>
    /// <exception cref="AudioException">The device is missing, or fails.</exception>
    public void Play(ReadOnlySpan<float> samples, int sampleRate, Action starting, CancellationToken cancellation)
    {
        using IOutput output = (Sink is { } sink ? ServerOutput.TryOpen(sink, sampleRate) : null) ?? (IOutput)PortAudioOutput.Open(name);

        // Silence pushes the end of the sound out of the buffers.
        float[] silence = new float[(int)(IOutput.Latency.TotalSeconds * output.SampleRate)];
        float[] all = [.. Resampler.Convert(samples, sampleRate, output.SampleRate), .. silence];
        starting();
        foreach (float[] piece in all.Chunk(output.SampleRate / WritesPerSecond).TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            output.Write(piece);
        }
    }
}
