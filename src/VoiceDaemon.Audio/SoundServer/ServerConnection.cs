using System.Diagnostics;
using System.Runtime.InteropServices;

namespace VoiceDaemon.Audio.SoundServer;

/// <param name="Master">The source that it is made from, if it is a filter. Empty for one of PipeWire's, which do not say.</param>
internal sealed record SourceInfo(string Name, string? Master)
{
    /// <summary>PulseAudio and PipeWire both name the source that repeats an output in this way.</summary>
    public static bool IsMonitor(string name) => name.EndsWith(".monitor", StringComparison.Ordinal);
}

/// <summary>A connection in PulseAudio's protocol. It serves one thread at a time, but any may wake it.</summary>
internal sealed unsafe class ServerConnection : IDisposable
{
    private static readonly TimeSpan AnswerTimeout = TimeSpan.FromSeconds(3);

    private readonly Lock lifetime = new();
    private readonly List<SourceInfo> sources = [];
    private GCHandle<ServerConnection> self;
    private nint loop = LibPulse.NewLoop();
    private int isWoken;
    private string? defaultSink;

    private ServerConnection()
    {
        self = new(this);
        Context = LibPulse.NewContext(LibPulse.GetApi(loop), "voiced");
    }

    public nint Context { get; }

    /// <summary>Whether the server's defaults have changed since <see cref="WatchDefaults"/>.</summary>
    public bool HaveDefaultsChanged { get; private set; }

    private nint Self => GCHandle<ServerConnection>.ToIntPtr(self);

    /// <returns>Null if there is no libpulse, or the server cannot be reached.</returns>
    public static ServerConnection? Open(string? server)
    {
        ServerConnection? connection = LibPulse.IsInstalled ? new() : null;
        if (connection is { Context: not 0 and var context }
            && LibPulse.Connect(context, server, LibPulse.NoAutospawn, spawning: 0) == 0
            && connection.Reaches(LibPulse.ContextReady, () => LibPulse.GetContextState(context)))
        {
            return connection;
        }

        connection?.Dispose();
        return null;
    }

    public IReadOnlyList<SourceInfo> ListSources()
    {
        sources.Clear();
        Finish(LibPulse.ListSources(Context, &OnSource, Self));
        return [.. sources];
    }

    public string? DefaultSink()
    {
        Finish(LibPulse.DescribeServer(Context, &OnServer, Self));
        return defaultSink;
    }

    public void WatchDefaults()
    {
        LibPulse.OnEvent(Context, &OnEvent, Self);
        Finish(LibPulse.Subscribe(Context, LibPulse.ServerEvents, callback: 0, userData: 0));
    }

    /// <summary>Waits for an operation, if there is one, and releases it.</summary>
    public void Finish(nint operation)
    {
        if (operation != 0)
        {
            Reaches(LibPulse.OperationRunning + 1, () => LibPulse.GetOperationState(operation));
            LibPulse.Cancel(operation);
            LibPulse.ReleaseOperation(operation);
        }
    }

    /// <summary>Waits while a state counts up.</summary>
    public bool Reaches(int ready, Func<int> state)
    {
        var waited = Stopwatch.StartNew();
        while (state() < ready && AnswerTimeout - waited.Elapsed is { Ticks: > 0 } left && Turn(left) >= 0)
        {
            // Each turn takes the handshake one step on.
        }

        return state() == ready;
    }

    /// <summary>Waits for the server or for <see cref="Wake"/>, and handles what has come.</summary>
    /// <returns>The number of events, or less than zero.</returns>
    public int Turn(TimeSpan timeout)
    {
        if (LibPulse.Prepare(loop, timeout == Timeout.InfiniteTimeSpan ? -1 : (int)timeout.TotalMicroseconds) < 0)
        {
            return -1;
        }

        if (Interlocked.Exchange(ref isWoken, 0) == 1)
        {
            // Preparing has forgotten it.
            LibPulse.Wake(loop);
        }

        return LibPulse.Poll(loop) < 0 ? -1 : LibPulse.Dispatch(loop);
    }

    /// <summary>Ends the wait of <see cref="Turn"/>, or else the next one.</summary>
    public void Wake()
    {
        lock (lifetime)
        {
            Interlocked.Exchange(ref isWoken, 1);
            if (loop != 0)
            {
                LibPulse.Wake(loop);
            }
        }
    }

    public void Dispose()
    {
        lock (lifetime)
        {
            if (Context != 0)
            {
                LibPulse.Disconnect(Context);
                LibPulse.ReleaseContext(Context);
            }

            LibPulse.FreeLoop(Interlocked.Exchange(ref loop, 0));
            self.Dispose();
        }
    }

    [UnmanagedCallersOnly]
    private static void OnSource(nint context, LibPulse.Source* source, int hasEnded, nint self)
    {
        if (hasEnded == 0)
        {
            string? master = Marshal.PtrToStringUTF8(LibPulse.GetProperty(source->Properties, "device.master_device"))
                ?? (LibPulse.GetProperty(source->Properties, "node.link-group") == 0 ? null : "");
            GCHandle<ServerConnection>.FromIntPtr(self).Target.sources.Add(new(Marshal.PtrToStringUTF8(source->Name)!, master));
        }
    }

    [UnmanagedCallersOnly]
    private static void OnServer(nint context, LibPulse.Server* server, nint self) =>
        GCHandle<ServerConnection>.FromIntPtr(self).Target.defaultSink =
            server is null ? null : Marshal.PtrToStringUTF8(server->DefaultSink);

    [UnmanagedCallersOnly]
    private static void OnEvent(nint context, int kind, uint index, nint self) =>
        GCHandle<ServerConnection>.FromIntPtr(self).Target.HaveDefaultsChanged = true;
}
