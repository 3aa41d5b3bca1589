namespace VoiceDaemon.Audio.Capture.SoundServer;

/// <summary>Captures straight from a sound server, at the source's own rate and without loading ALSA's plugins.</summary>
internal sealed class ServerCapture : ICapture
{
    private readonly ServerStream _stream;
    private readonly Thread _thread;
    private volatile bool _isStopping;

    private ServerCapture(string name, ServerStream stream)
    {
        _stream = stream;
        Buffer = new CaptureBuffer(name, stream.SampleRate, ServerStream.Channels);
        _thread = new Thread(Run) { Name = "capture", IsBackground = true };
        _thread.Start();
    }

    public CaptureBuffer Buffer { get; }

    /// <param name="name">The whole name of an ALSA device.</param>
    /// <returns>Null unless it is a source of a sound server that answers.</returns>
    public static ServerCapture? TryStart(string name)
    {
        try
        {
            return AlsaConfiguration.SourceOf(name) is { } source && ServerStream.Open(source, ICapture.Block) is { } stream
                ? new ServerCapture(name, stream)
                : null;
        }
        catch (DllNotFoundException)
        {
            return null;
        }
    }

    public void Stop()
    {
        _isStopping = true;
        _stream.Wake();
        _thread.Join();
    }

    private void Run()
    {
        using (_stream)
        {
            while (!_isStopping && _stream.Receive(Buffer))
            {
                // The reader notices an end by the silence that follows.
            }
        }
    }
}
