using System.Runtime.InteropServices;
using VoiceDaemon.Audio.SoundServer;

namespace VoiceDaemon.Audio.Playback;

/// <summary>Plays on a sound server, through libpulse's simple interface.</summary>
internal sealed partial class ServerOutput(nint stream, int sampleRate) : IOutput
{
    private const string Library = "libpulse-simple.so.0";
    private const int ForPlayback = 1;

    public int SampleRate => sampleRate;

    /// <returns>Null if the server cannot be reached, or has no such sink.</returns>
    public static ServerOutput? TryOpen(ServerDevice sink, int sampleRate)
    {
        // The simple interface would start a server where there is none.
        using ServerConnection? running = ServerConnection.Open(sink.Server);
        var format = new LibPulse.SampleFormat(LibPulse.Float32LittleEndian, sampleRate, 1);
        var buffering = new LibPulse.Buffering(-1, (int)(IOutput.Latency.TotalSeconds * sampleRate) * sizeof(float), -1, -1, -1);
        nint stream = running is null ? 0 : New(sink.Server, "voiced", ForPlayback, sink.Name, "Prompt", format, 0, buffering, error: 0);
        return stream == 0 ? null : new(stream, sampleRate);
    }

    public void Write(ReadOnlySpan<float> samples)
    {
        if (Write(stream, samples, (nuint)samples.Length * sizeof(float), error: 0) < 0)
        {
            throw new AudioException("The sound server stopped playing.");
        }
    }

    public void Dispose() => Free(stream);

    [LibraryImport(Library, EntryPoint = "pa_simple_new", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint New(
        string? server,
        string program,
        int direction,
        string? sink,
        string purpose,
        in LibPulse.SampleFormat format,
        nint channelMap,
        in LibPulse.Buffering buffering,
        nint error);

    [LibraryImport(Library, EntryPoint = "pa_simple_write")]
    private static partial int Write(nint stream, ReadOnlySpan<float> samples, nuint bytes, nint error);

    [LibraryImport(Library, EntryPoint = "pa_simple_free")]
    private static partial void Free(nint stream);
}
