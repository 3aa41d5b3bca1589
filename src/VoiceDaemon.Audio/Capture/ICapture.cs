namespace VoiceDaemon.Audio.Capture;

/// <summary>A running stream from a microphone that fills a buffer. Start and stop it only through the <see cref="DriverGate"/>.</summary>
internal interface ICapture
{
    /// <summary>The network takes 30 ms at a time, so shorter blocks would only wake more threads.</summary>
    static TimeSpan Block => TimeSpan.FromMilliseconds(30);

    CaptureBuffer Buffer { get; }

    /// <summary>Errors are ignored: a device that has gone cannot be closed any better.</summary>
    void Stop();
}
