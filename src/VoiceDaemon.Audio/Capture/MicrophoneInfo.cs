namespace VoiceDaemon.Audio.Capture;

/// <summary>A device that can record.</summary>
/// <param name="Name">What the sound system calls it.</param>
/// <param name="SampleRate">The rate at which it is opened, unless a sound server's source has another.</param>
/// <param name="Channels">The number of channels that are captured, of which one is listened to.</param>
/// <param name="IsDefault">Whether it is opened when no name is given.</param>
public sealed record MicrophoneInfo(string Name, int SampleRate, int Channels, bool IsDefault)
{
    /// <summary>PortAudio's number for it, which holds only until the next scan.</summary>
    internal int Index { get; init; }
}
