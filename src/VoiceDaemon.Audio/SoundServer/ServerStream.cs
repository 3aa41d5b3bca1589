using System.Runtime.InteropServices;

namespace VoiceDaemon.Audio.SoundServer;

/// <summary>Records from one source of a sound server, over a connection of its own. It ends rather than be moved to another.</summary>
internal sealed unsafe class ServerStream : IDisposable
{
    // What the server keeps for a client that has stopped reading, and so the most old speech that could be acted on afterwards.
    private static readonly TimeSpan Backlog = TimeSpan.FromSeconds(1);

    private readonly nint stream;
    private LibPulse.SampleFormat format;
    private uint sourceIndex;

    private ServerStream(ServerConnection connection, string purpose, LibPulse.SampleFormat format) =>
        (Connection, this.format, stream) = (connection, format, LibPulse.NewStream(connection.Context, purpose, format, channelMap: 0));

    public ServerConnection Connection { get; }

    public string Source { get; private set; } = "";

    public int SampleRate => format.Rate;

    public int Channels => format.Channels;

    /// <summary>Records in the source's own format, so that the audio is resampled only once, and no channels are mixed.</summary>
    /// <returns>Null if the server cannot be reached, or will not record from that source.</returns>
    public static ServerStream? Open(string? server, string? source, TimeSpan block) => ServerConnection.Open(server) is { } connection
        ? new ServerStream(connection, "Voice commands", new(LibPulse.Float32LittleEndian, Rate: 48000, Channels: 2))
            .RecordOrClose(source, block, LibPulse.AtSourceRate | LibPulse.WithSourceChannels)
        : null;

    /// <summary>Records what a sink plays, in mono. Nothing comes while the server has suspended it for being idle.</summary>
    /// <inheritdoc cref="Open"/>
    public static ServerStream? OpenMonitor(ServerDevice sink, int sampleRate, TimeSpan block) =>
        ServerConnection.Open(sink.Server) is { } connection
            ? new ServerStream(connection, "Echo cancellation", new(LibPulse.Float32LittleEndian, sampleRate, Channels: 1))
                // PipeWire 0.3.65 answers @DEFAULT_MONITOR@ with the default source.
                .RecordOrClose($"{sink.Name ?? connection.DefaultSink()}.monitor", block, LibPulse.LetsDeviceSleep)
            : null;

    /// <summary>Waits for the server or for a wake, and hands over whatever has come.</summary>
    /// <param name="take">Is given interleaved frames, and whether some were lost before them.</param>
    /// <returns>False once the stream has ended.</returns>
    public bool Receive(Action<ReadOnlySpan<float>, bool> take)
    {
        int events = Connection.Turn(Timeout.InfiniteTimeSpan);
        while (events > 0)
        {
            events = Connection.Turn(TimeSpan.Zero);
        }

        if (events < 0 || LibPulse.GetStreamState(stream) != LibPulse.StreamReady || LibPulse.GetSourceIndex(stream) != sourceIndex)
        {
            return false;
        }

        while (LibPulse.Peek(stream, out float* samples, out nuint bytes) == 0 && bytes > 0)
        {
            take(samples is null ? [] : new(samples, (int)bytes / sizeof(float)), samples is null);
            _ = LibPulse.Drop(stream);
        }

        return true;
    }

    public void Dispose()
    {
        if (stream != 0)
        {
            LibPulse.ReleaseStream(stream);
        }

        Connection.Dispose();
    }

    private ServerStream? RecordOrClose(string? source, TimeSpan block, int flags)
    {
        if (stream == 0
            || LibPulse.Record(stream, source, BufferingFor(block), flags | LibPulse.AdjustLatency) != 0
            || !Connection.Reaches(LibPulse.StreamReady, () => LibPulse.GetStreamState(stream)))
        {
            Dispose();
            return null;
        }

        (format, sourceIndex) = (*LibPulse.GetFormat(stream), LibPulse.GetSourceIndex(stream));
        Source = Marshal.PtrToStringUTF8(LibPulse.GetSourceName(stream)) ?? "";

        // Blocks are asked for in bytes, and only now is it known how long those are.
        Connection.Finish(LibPulse.SetBuffering(stream, BufferingFor(block), callback: 0, userData: 0));
        return this;
    }

    private LibPulse.Buffering BufferingFor(TimeSpan block) => new(Bytes(Backlog), -1, -1, -1, Bytes(block));

    private int Bytes(TimeSpan span) => (int)(span.TotalSeconds * SampleRate) * Channels * sizeof(float);
}
