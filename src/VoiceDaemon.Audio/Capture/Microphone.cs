using VoiceDaemon.Audio.Capture.SoundServer;
using VoiceDaemon.Audio.Channels;

namespace VoiceDaemon.Audio.Capture;

/// <summary>Live audio at the device's own rate, 10 ms at a time, from whichever of its channels carries the speech.</summary>
public sealed class Microphone : IAudioSource
{
    private static readonly TimeSpan OpenPatience = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan ClosePatience = TimeSpan.FromSeconds(1);
    private static readonly DriverGate Driver = new();

    private readonly ICapture _capture;
    private readonly MonoReader _mono;
    private bool _isDisposed;

    private Microphone(ICapture capture)
    {
        _capture = capture;
        _mono = new MonoReader(capture.Buffer, readAhead: TimeSpan.Zero);
    }

    public string Name => _capture.Buffer.Name;

    public int SampleRate => _capture.Buffer.SampleRate;

    /// <summary>How often audio was lost, in the driver or because the reader fell two seconds behind. Any thread may ask.</summary>
    public long Overflows => _capture.Buffer.Overflows;

    /// <summary>The devices that can record. One that was just plugged in shows up only while no microphone is open.</summary>
    /// <exception cref="AudioException">PortAudio is missing or does not answer.</exception>
    public static IReadOnlyList<MicrophoneInfo> List() => Driver.Call(PortAudioCapture.Scan, OpenPatience);

    /// <summary>Starts capturing.</summary>
    /// <param name="partOfName">Any part of one device's name, in any case; null for the default device.</param>
    /// <exception cref="AudioException">No device or several match, or the device cannot be opened.</exception>
    public static Microphone Open(string? partOfName) =>
        new(Driver.Call(() => Start(partOfName), OpenPatience, undo: capture => capture.Stop()));

    /// <summary>Waits for the next block. It returns 0 only after <see cref="Dispose"/>.</summary>
    /// <exception cref="AudioException">No samples came for two seconds. Dispose the microphone and open it again.</exception>
    public int Read(Span<float> samples) => _mono.Read(samples);

    /// <summary>Ends a read that is waiting on another thread, and returns even if the driver hangs.</summary>
    public void Dispose()
    {
        if (Interlocked.Exchange(ref _isDisposed, true))
        {
            return;
        }

        _capture.Buffer.Close();
        Driver.Post(_capture.Stop, ClosePatience);
    }

    // The sound server is tried first, since PortAudio's search for devices loads every ALSA plugin, which can take 15 MB.
    private static ICapture Start(string? partOfName) =>
        ServerCapture.TryStart(string.IsNullOrWhiteSpace(partOfName) ? "default" : partOfName.Trim())
        ?? (ICapture)PortAudioCapture.Start(partOfName);
}
