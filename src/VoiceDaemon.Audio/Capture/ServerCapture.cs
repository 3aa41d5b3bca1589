using VoiceDaemon.Audio.SoundServer;

namespace VoiceDaemon.Audio.Capture;

/// <summary>Captures straight from a sound server, in the source's own format and without loading ALSA's plugins.</summary>
internal sealed class ServerCapture : ICapture
{
    private readonly ServerStream stream;
    private readonly string origin;
    private readonly Thread thread;
    private volatile bool isStopping;

    private ServerCapture(string name, ServerStream stream, IReadOnlyList<SourceInfo> sources)
    {
        this.stream = stream;

        // A filter, such as a remapped source, names the source that it is made from.
        origin = sources.Aggregate(Device, (origin, _) => sources.FirstOrDefault(source => source.Name == origin)?.Master ?? origin);
        Buffer = new CaptureBuffer(name, stream.SampleRate, stream.Channels);
        thread = new Thread(Run) { Name = "capture", IsBackground = true };
        thread.Start();
    }

    public CaptureBuffer Buffer { get; }

    public string Device => stream.Source;

    public bool IsMonitor => SourceInfo.IsMonitor(Device);

    /// <param name="name">The whole name of an ALSA device.</param>
    /// <returns>Null unless it is a source of a sound server that answers.</returns>
    /// <inheritdoc cref="Microphone.Open"/>
    public static ServerCapture? TryStart(string name, bool followsMicrophone)
    {
        if (AlsaConfiguration.Find(name, Direction.Capture) is not { } device
            || ServerStream.Open(device.Server, device.Name, ICapture.Block) is not { } stream)
        {
            return null;
        }

        // A server prefers any real source to a monitor, so beside one the monitor is the user's own choice.
        IReadOnlyList<SourceInfo> sources = stream.Connection.ListSources();
        if (followsMicrophone && SourceInfo.IsMonitor(stream.Source) && sources.All(source => SourceInfo.IsMonitor(source.Name)))
        {
            stream.Dispose();
            throw new AudioException("The sound server has no microphone left, only the monitor of its output. Plug one in.");
        }

        return new ServerCapture(name, stream, sources);
    }

    public bool MayHear(string monitor) => origin != monitor && origin != "";

    public void Stop()
    {
        isStopping = true;
        stream.Connection.Wake();
        thread.Join();
    }

    private void Run()
    {
        using (stream)
        {
            Action<ReadOnlySpan<float>, bool> write = Buffer.Write;
            while (!isStopping && stream.Receive(write))
            {
                // Each turn waits for the server.
            }
        }

        Buffer.End();
    }
}
