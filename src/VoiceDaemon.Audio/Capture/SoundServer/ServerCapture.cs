namespace VoiceDaemon.Audio.Capture.SoundServer;

/// <summary>
/// Captures straight from a sound server, with long blocks in a quiet room and short ones while there is sound. Through ALSA's plugin a
/// block's length is fixed, and the server wakes its client for each one even while that naps, which triples the cost of silence.
/// </summary>
internal sealed class ServerCapture : ICapture
{
    private readonly object _gate = new();
    private readonly ServerStream _stream;
    private readonly Doze? _doze;
    private readonly Thread _thread;
    private volatile bool _wantsBatches;
    private volatile bool _isStopping;

    private ServerCapture(string name, ServerStream stream, Doze? doze)
    {
        (_stream, _doze) = (stream, doze);
        Buffer = new CaptureBuffer(name, stream.SampleRate, ServerStream.Channels);
        _thread = new Thread(Run) { Name = "capture", IsBackground = true };
        _thread.Start();
    }

    public CaptureBuffer Buffer { get; }

    /// <param name="name">The whole name of an ALSA device.</param>
    /// <returns>Null unless it is a source of a sound server that answers.</returns>
    public static ServerCapture? TryStart(string name, Doze? doze)
    {
        try
        {
            return AlsaConfiguration.SourceOf(name) is { } source && ServerStream.Open(source, ICapture.Block) is { } stream
                ? new ServerCapture(name, stream, doze)
                : null;
        }
        catch (DllNotFoundException)
        {
            return null;
        }
    }

    public void Rest(TimeSpan taken)
    {
        if (_doze is not null && _doze.IsDrowsyAfter(taken) != _wantsBatches)
        {
            _wantsBatches = !_wantsBatches;
            Wake();
        }
    }

    public void Stop()
    {
        _isStopping = true;
        Wake();
        _thread.Join();
    }

    private void Wake()
    {
        lock (_gate)
        {
            Monitor.Pulse(_gate);
        }

        _stream.Wake();
    }

    private void Run()
    {
        using (_stream)
        {
            bool isBatching = false;
            TimeSpan behind = TimeSpan.Zero;
            while (!_isStopping && _stream.Receive(Buffer) is { } received)
            {
                behind = received < behind ? behind - received : TimeSpan.Zero;
                if (isBatching != _wantsBatches)
                {
                    isBatching = !isBatching;
                    _stream.SetBlock(isBatching ? Doze.Nap : ICapture.Block);
                }
                else if (isBatching && _stream.Block <= Doze.Nap / 2 && behind <= _stream.Block)
                {
                    // Some cards cannot give long blocks. The short ones then wait in the socket.
                    behind += Nap();
                }
            }
        }
    }

    /// <returns>Its length.</returns>
    private TimeSpan Nap()
    {
        lock (_gate)
        {
            return _wantsBatches && !_isStopping && !Monitor.Wait(_gate, Doze.Nap) ? Doze.Nap : TimeSpan.Zero;
        }
    }
}
