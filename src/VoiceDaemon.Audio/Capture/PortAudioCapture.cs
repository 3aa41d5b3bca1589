using System.Runtime.InteropServices;
using VoiceDaemon.Audio.Channels;
using VoiceDaemon.Audio.Driver;

namespace VoiceDaemon.Audio.Capture;

/// <summary>Captures from any device that PortAudio can open.</summary>
internal sealed unsafe class PortAudioCapture : ICapture
{
    // One of ALSA's plugins claims 32 channels or more whatever stands behind it, while microphone arrays have up to eight.
    private const int MostRealChannels = 8;

    // Room in the driver for a late capture thread. Only ALSA can be told to keep its blocks short in a long buffer.
    private const int BlocksInAlsa = 16;
    private const int BlocksElsewhere = 4;

    private readonly MicrophoneInfo microphone;
    private GCHandle<PortAudioCapture> handle;
    private nint stream;

    private PortAudioCapture(MicrophoneInfo microphone)
    {
        this.microphone = microphone;
        Buffer = new CaptureBuffer(microphone.Name, microphone.SampleRate, microphone.Channels);
        handle = new GCHandle<PortAudioCapture>(this);
    }

    public CaptureBuffer Buffer { get; }

    public string Device => microphone.Name;

    public bool IsMonitor => false;

    // Behind a plugin there may be the monitor itself.
    public bool MayHear(string monitor) => IsCard(Device);

    public static IReadOnlyList<MicrophoneInfo> Scan()
    {
        PortAudio.Initialize();
        List<MicrophoneInfo> microphones = ListInputs();
        _ = PortAudio.Terminate();
        return microphones;
    }

    public static PortAudioCapture Start(string? partOfName, ChannelChoice choice)
    {
        PortAudio.Initialize();
        PortAudioCapture? capture = null;
        try
        {
            MicrophoneInfo chosen = MicrophoneChoice.Choose(ListInputs(), partOfName);
            int most = PortAudio.GetDeviceInfo(chosen.Index)->MaxInputChannels;
            capture = new PortAudioCapture(chosen with { Channels = Math.Clamp(choice.Needed, chosen.Channels, most) });
            capture.StartStream();
            return capture;
        }
        catch
        {
            capture?.CloseStream();
            _ = PortAudio.Terminate();
            throw;
        }
    }

    public void Stop()
    {
        // Closing a running stream cancels its thread, which is fatal if that thread is in managed code. Stopping waits for it.
        _ = PortAudio.StopStream(stream);
        CloseStream();
        _ = PortAudio.Terminate();
    }

    private static bool IsCard(string name) => name.Contains("(hw:", StringComparison.Ordinal);

    private static List<MicrophoneInfo> ListInputs()
    {
        List<MicrophoneInfo> microphones = [];
        for (int index = 0; index < PortAudio.GetDeviceCount(); index++)
        {
            PortAudio.DeviceInfo device = *PortAudio.GetDeviceInfo(index);
            if (device.MaxInputChannels > 0 && device.DefaultSampleRate >= MonoReader.BlocksPerSecond)
            {
                string name = Marshal.PtrToStringUTF8(device.Name)!.Trim();
                int channels = device.MaxInputChannels <= MostRealChannels || IsCard(name) ? device.MaxInputChannels : 2;
                bool isDefault = index == PortAudio.GetDefaultInputDevice();
                microphones.Add(new MicrophoneInfo(name, (int)Math.Round(device.DefaultSampleRate), channels, isDefault) { Index = index });
            }
        }

        return microphones;
    }

    private void StartStream()
    {
        int blocks = BlocksElsewhere;
        if (PortAudio.GetDeviceInfo(microphone.Index)->HostApi == PortAudio.GetHostApiIndex(PortAudio.Alsa))
        {
            Check(PortAudio.SetAlsaPeriods(blocks = BlocksInAlsa));
        }

        var input = new PortAudio.StreamParameters
        {
            Device = microphone.Index,
            ChannelCount = microphone.Channels,
            SampleFormat = new CULong(PortAudio.Float32),
            SuggestedLatency = (blocks - 1) * ICapture.Block.TotalSeconds,
        };
        var blockFrames = new CULong((uint)(microphone.SampleRate * ICapture.Block.TotalSeconds));
        nint capture = GCHandle<PortAudioCapture>.ToIntPtr(handle);
        Check(PortAudio.OpenStream(
            out nint stream, &input, output: null, microphone.SampleRate, blockFrames, flags: default, &OnBlock, capture));
        this.stream = stream;
        Check(PortAudio.StartStream(this.stream));
    }

    private void CloseStream()
    {
        // If closing fails, the callback may yet run, and its handle has to stay.
        if (stream == 0 || PortAudio.CloseStream(stream) == 0)
        {
            handle.Dispose();
        }
    }

    private void Check(int error)
    {
        if (error < 0)
        {
            throw new AudioException(
                $"The microphone '{microphone.Name}' cannot be opened ({PortAudio.Describe(error)}). Close any program that is using it.");
        }
    }

    [UnmanagedCallersOnly]
    private static int OnBlock(float* input, void* output, CULong frames, void* times, CULong status, nint handle)
    {
        CaptureBuffer buffer = GCHandle<PortAudioCapture>.FromIntPtr(handle).Target.Buffer;
        if (input is not null)
        {
            buffer.Write(new(input, (int)frames.Value * buffer.Channels), followsGap: (status.Value & PortAudio.InputOverflow) != 0);
        }

        return PortAudio.Continue;
    }
}
