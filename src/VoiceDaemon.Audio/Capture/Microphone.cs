using VoiceDaemon.Audio.Channels;
using VoiceDaemon.Audio.Driver;

namespace VoiceDaemon.Audio.Capture;

/// <summary>Live audio at the device's own rate, 10 ms at a time, from a chosen channel or whichever carries the speech.</summary>
public sealed class Microphone : IMultichannelSource
{
    private readonly ICapture capture;
    private readonly MonoReader mono;
    private bool isDisposed;

    private Microphone(ICapture capture, ChannelChoice choice)
    {
        this.capture = capture;
        mono = new MonoReader(capture.Buffer, readAhead: TimeSpan.Zero, choice.For(capture.Device, Channels));
    }

    public string Name => capture.Buffer.Name;

    public int SampleRate => capture.Buffer.SampleRate;

    public TimeSpan Age => capture.Buffer.Age;

    public long Cuts => capture.Buffer.Cuts;

    public int Channels => capture.Buffer.Channels;

    public ChannelChoice Choice => mono.Choice;

    public bool HasPlayback => Choice.Echo is not null;

    public Action<ReadOnlySpan<float>>? Watcher { get => mono.Watcher; set => mono.Watcher = value; }

    /// <inheritdoc cref="ICapture.IsMonitor"/>
    public bool IsMonitor => capture.IsMonitor;

    /// <summary>How often audio was lost, in the driver or because the reader fell two seconds behind. Any thread may ask.</summary>
    public long Overflows => capture.Buffer.Overflows;

    /// <summary>The devices that can record. One that was just plugged in shows up only while no microphone is open.</summary>
    /// <exception cref="AudioException">PortAudio is missing or does not answer.</exception>
    public static IReadOnlyList<MicrophoneInfo> List() => DriverGate.Shared.Call(PortAudioCapture.Scan, DriverGate.OpenTimeout);

    /// <summary>Starts capturing.</summary>
    /// <param name="partOfName">Any part of one device's name, in any case; null for the default device.</param>
    /// <param name="followsMicrophone">
    /// Whether a real microphone had this name before. A sound server that has none left makes a monitor its default, which is refused.
    /// </param>
    /// <exception cref="AudioException">No device or several match, or the device cannot be opened or lacks a chosen channel.</exception>
    public static Microphone Open(string? partOfName, ChannelChoice choice = default, bool followsMicrophone = false)
    {
        // The sound server is tried first, since PortAudio's search for devices loads every ALSA plugin, which can take 15 MB.
        ICapture capture = DriverGate.Shared.Call(
            () => ServerCapture.TryStart(string.IsNullOrWhiteSpace(partOfName) ? "default" : partOfName.Trim(), followsMicrophone)
                ?? (ICapture)PortAudioCapture.Start(partOfName, choice),
            DriverGate.OpenTimeout,
            undo: late => late.Stop());
        try
        {
            return new(capture, choice);
        }
        catch (InvalidDataException fault)
        {
            DriverGate.Shared.Post(capture.Stop, DriverGate.CloseTimeout);
            throw new AudioException($"The microphone '{capture.Buffer.Name}' cannot be used: {fault.Message}", fault);
        }
    }

    /// <inheritdoc cref="ICapture.MayHear"/>
    public bool MayHear(string monitor) => capture.MayHear(monitor);

    /// <summary>Waits for the next block. It returns 0 only after <see cref="Dispose"/>.</summary>
    /// <exception cref="AudioException">No samples came for two seconds. Dispose the microphone and open it again.</exception>
    public int Read(Span<float> samples) => mono.Read(samples);

    public int Read(Span<float> samples, Span<float> playback) => mono.Read(samples, playback);

    /// <summary>Ends a read that is waiting on another thread, and returns even if the driver hangs.</summary>
    public void Dispose()
    {
        if (Interlocked.Exchange(ref isDisposed, true))
        {
            return;
        }

        capture.Buffer.Close();
        DriverGate.Shared.Post(capture.Stop, DriverGate.CloseTimeout);
    }
}
