namespace VoiceDaemon.Service.Operations;

/// <summary>How a site is now, for health checks, systemd and the console. Each part writes its own, and any thread may read.</summary>
internal sealed class Vitals(TimeProvider time)
{
    private long pulse = time.GetTimestamp();

    public bool IsConnected { get; set; }

    public bool IsListening { get; set; }

    /// <summary>Whether a call into the sound driver never returned, which only a restart can cure.</summary>
    public bool IsDriverStuck { get; set; }

    public bool IsInputDead { get; set; }

    public bool IsClipping { get; set; }

    public int WorkerStreams { get; set; }

    /// <summary>The timestamp of the last sign of life: a block of audio, or a worker's pulse.</summary>
    public long Pulse => Volatile.Read(ref pulse);

    public TimeSpan SincePulse => time.GetElapsedTime(Pulse);

    public void Beat() => Volatile.Write(ref pulse, time.GetTimestamp());
}
