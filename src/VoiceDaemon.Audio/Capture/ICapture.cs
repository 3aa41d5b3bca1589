using VoiceDaemon.Audio.Driver;

namespace VoiceDaemon.Audio.Capture;

/// <summary>A running stream from a microphone that fills a buffer. Start and stop it only through the <see cref="DriverGate"/>.</summary>
internal interface ICapture
{
    /// <summary>The network takes 30 ms at a time, so shorter blocks would only wake more threads.</summary>
    static TimeSpan Block => TimeSpan.FromMilliseconds(30);

    CaptureBuffer Buffer { get; }

    /// <summary>The name of what is recorded in the end, where the buffer's may be only "default".</summary>
    string Device { get; }

    /// <summary>Whether it records what a sound server plays.</summary>
    bool IsMonitor { get; }

    /// <summary>Whether what a monitor gives could come here only as an echo, and is not the input itself.</summary>
    bool MayHear(string monitor);

    /// <summary>Errors are ignored: a device that has gone cannot be closed any better.</summary>
    void Stop();
}
