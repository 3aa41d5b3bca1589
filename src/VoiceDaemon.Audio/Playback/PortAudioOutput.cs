using System.Runtime.InteropServices;
using VoiceDaemon.Audio.Driver;

namespace VoiceDaemon.Audio.Playback;

/// <summary>Plays on any device that PortAudio can open.</summary>
internal sealed unsafe class PortAudioOutput(nint stream, string name, int sampleRate) : IOutput
{
    public int SampleRate => sampleRate;

    /// <param name="partOfName">Null for the default device.</param>
    public static PortAudioOutput Open(string? partOfName) =>
        DriverGate.Shared.Call(() => Start(partOfName), DriverGate.OpenTimeout, undo: late => late.Close());

    public void Write(ReadOnlySpan<float> samples)
    {
        int status = PortAudio.WriteStream(stream, samples, new((uint)samples.Length));
        Check(status == PortAudio.OutputUnderflowed ? 0 : status, name);
    }

    public void Dispose() => DriverGate.Shared.Post(Close, DriverGate.CloseTimeout);

    private static PortAudioOutput Start(string? partOfName)
    {
        PortAudio.Initialize();
        nint stream = 0;
        try
        {
            int device = Choose(partOfName), rate = (int)PortAudio.GetDeviceInfo(device)->DefaultSampleRate;
            var output = new PortAudio.StreamParameters
            {
                Device = device,
                ChannelCount = 1,
                SampleFormat = new CULong(PortAudio.Float32),
                SuggestedLatency = IOutput.Latency.TotalSeconds,
            };
            Check(PortAudio.OpenStream(out stream, input: null, &output, rate, default, default, callback: null, 0), NameOf(device));
            Check(PortAudio.StartStream(stream), NameOf(device));
            return new(stream, NameOf(device), rate);
        }
        catch
        {
            Close(stream);
            throw;
        }
    }

    private static int Choose(string? partOfName)
    {
        int[] outputs = [.. Enumerable.Range(0, PortAudio.GetDeviceCount()).Where(i => PortAudio.GetDeviceInfo(i)->MaxOutputChannels > 0)];
        var matches = partOfName is null
            ? outputs.OrderBy(device => device != PortAudio.GetDefaultOutputDevice())
            : outputs.Where(device => NameOf(device).Contains(partOfName, StringComparison.OrdinalIgnoreCase))
                .OrderBy(device => NameOf(device).Length);
        return matches.Any() ? matches.First()
            : throw new AudioException(outputs.Length == 0
                ? "No loudspeaker was found."
                : $"No output has '{partOfName}' in its name. Choose one of these: {string.Join("; ", outputs.Select(NameOf))}");
    }

    private static string NameOf(int device) => Marshal.PtrToStringUTF8(PortAudio.GetDeviceInfo(device)->Name)!.Trim();

    private static void Check(int error, string name)
    {
        if (error < 0)
        {
            throw new AudioException($"The output '{name}' cannot be used ({PortAudio.Describe(error)}).");
        }
    }

    private static void Close(nint stream)
    {
        _ = stream == 0 ? 0 : PortAudio.CloseStream(stream);
        _ = PortAudio.Terminate();
    }

    private void Close() => Close(stream);
}
