using System.Diagnostics;

namespace VoiceDaemon.Audio.Capture.SoundServer;

/// <summary>A connection that records from PulseAudio's protocol. It serves one thread at a time, but any may wake it.</summary>
internal sealed unsafe class ServerStream : IDisposable
{
    public const int Channels = 2;

    private const int FrameBytes = Channels * sizeof(float);
    private const int UsualRate = 48000;

    // What the server keeps for a client that has stopped reading, and so the most old speech that could be acted on afterwards.
    private static readonly TimeSpan Backlog = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan ConnectPatience = TimeSpan.FromSeconds(3);

    private readonly Lock _lifetime = new();
    private nint _loop = LibPulse.NewLoop();
    private nint _context;
    private nint _stream;
    private int _isWoken;

    private ServerStream()
    {
    }

    /// <summary>The source's own, so that the audio is resampled only once.</summary>
    public int SampleRate { get; private set; } = UsualRate;

    /// <returns>Null if the server cannot be reached, or will not record from that source.</returns>
    /// <exception cref="DllNotFoundException">There is no libpulse.</exception>
    public static ServerStream? Open(ServerSource source, TimeSpan block)
    {
        var stream = new ServerStream();
        if (stream.Connect(source.Server) && stream.Record(source.Source, block))
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }

    /// <summary>Waits for the server or for <see cref="Wake"/>, and copies whatever has come.</summary>
    /// <returns>False once the stream has ended.</returns>
    public bool Receive(CaptureBuffer buffer)
    {
        int events = Turn(Timeout.InfiniteTimeSpan);
        while (events > 0)
        {
            events = Turn(TimeSpan.Zero);
        }

        if (events < 0 || LibPulse.GetStreamState(_stream) != LibPulse.StreamReady)
        {
            return false;
        }

        while (LibPulse.Peek(_stream, out float* samples, out nuint bytes) == 0 && bytes > 0)
        {
            buffer.Write(samples is null ? [] : new(samples, (int)bytes / sizeof(float)), followsGap: samples is null);
            _ = LibPulse.Drop(_stream);
        }

        return true;
    }

    /// <summary>Ends the wait of <see cref="Receive"/>, or else the next one.</summary>
    public void Wake()
    {
        lock (_lifetime)
        {
            Interlocked.Exchange(ref _isWoken, 1);
            if (_loop != 0)
            {
                LibPulse.Wake(_loop);
            }
        }
    }

    public void Dispose()
    {
        lock (_lifetime)
        {
            if (_context != 0)
            {
                LibPulse.Disconnect(_context);
            }

            Release(ref _stream, LibPulse.ReleaseStream);
            Release(ref _context, LibPulse.ReleaseContext);
            Release(ref _loop, LibPulse.FreeLoop);
        }

        static void Release(ref nint handle, Action<nint> release)
        {
            if (Interlocked.Exchange(ref handle, 0) is not 0 and var held)
            {
                release(held);
            }
        }
    }

    private bool Connect(string? server) =>
        _loop != 0
        && (_context = LibPulse.NewContext(LibPulse.GetApi(_loop), "voiced")) != 0
        && LibPulse.Connect(_context, server, LibPulse.NoAutospawn, spawning: 0) == 0
        && Reaches(LibPulse.ContextReady, () => LibPulse.GetContextState(_context));

    private bool Record(string? source, TimeSpan block)
    {
        _stream = LibPulse.NewStream(_context, "Voice commands", new(LibPulse.Float32LittleEndian, UsualRate, Channels), channelMap: 0);
        if (_stream == 0
            || LibPulse.Record(_stream, source, BufferingFor(block), LibPulse.AtSourceRate | LibPulse.AdjustLatency) != 0
            || !Reaches(LibPulse.StreamReady, () => LibPulse.GetStreamState(_stream)))
        {
            return false;
        }

        // Blocks are asked for in bytes, and only now is it known how long those are.
        SampleRate = LibPulse.GetFormat(_stream)->Rate;
        if (LibPulse.SetBuffering(_stream, BufferingFor(block), callback: 0, userData: 0) is not 0 and var operation)
        {
            LibPulse.ReleaseOperation(operation);
        }

        return true;
    }

    private bool Reaches(int ready, Func<int> state)
    {
        var waited = Stopwatch.StartNew();
        while (state() < ready && ConnectPatience - waited.Elapsed is { Ticks: > 0 } left && Turn(left) >= 0)
        {
            // Each turn takes the handshake one step on.
        }

        return state() == ready;
    }

    /// <returns>The number of events, or less than zero.</returns>
    private int Turn(TimeSpan patience)
    {
        if (LibPulse.Prepare(_loop, patience == Timeout.InfiniteTimeSpan ? -1 : (int)patience.TotalMicroseconds) < 0)
        {
            return -1;
        }

        if (Interlocked.Exchange(ref _isWoken, 0) == 1)
        {
            // Preparing has forgotten it.
            LibPulse.Wake(_loop);
        }

        return LibPulse.Poll(_loop) < 0 ? -1 : LibPulse.Dispatch(_loop);
    }

    private LibPulse.Buffering BufferingFor(TimeSpan block) => new(Bytes(Backlog), -1, -1, -1, Bytes(block));

    private int Bytes(TimeSpan span) => (int)(span.TotalSeconds * SampleRate) * FrameBytes;
}
