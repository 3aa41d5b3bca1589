using System.Buffers;
using VoiceDaemon.Audio.SoundServer;

namespace VoiceDaemon.Audio.Playback;

/// <summary>Records all that a sound server plays on a loudspeaker, whoever plays it. It follows a change of the default output.</summary>
public sealed class OutputMonitor : IDisposable
{
    private static readonly TimeSpan Block = TimeSpan.FromMilliseconds(30);
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(5);

    private readonly TaskCompletionSource disposed = new();
    private readonly TaskCompletionSource firstAttempt = new();
    private volatile ServerStream? stream;

    /// <param name="isWanted">Is given each monitor's name before it is used.</param>
    /// <param name="take">Is given mono samples as soon as they come, on a thread of the monitor's.</param>
    public OutputMonitor(Loudspeaker loudspeaker, int sampleRate, Func<string, bool> isWanted, Action<ReadOnlySpan<float>> take)
    {
        new Thread(Run) { Name = "monitor", IsBackground = true }.Start();
        firstAttempt.Task.Wait();

        void Run()
        {
            ServerDevice? sink = loudspeaker.Sink;
            bool hasChanged;
            do
            {
                using ServerStream? stream = sink is null ? null : ServerStream.OpenMonitor(sink, sampleRate, Block);
                this.stream = stream is not null && SourceInfo.IsMonitor(stream.Source) && isWanted(stream.Source) ? stream : null;
                this.stream?.Connection.WatchDefaults();
                firstAttempt.TrySetResult();
                hasChanged = this.stream is not null && Relay(this.stream, take);
                this.stream = null;
            }
            while (sink is not null && !disposed.Task.Wait(hasChanged ? Block : RetryInterval));
        }
    }

    /// <summary>The server's name for what is being recorded, or null while nothing is.</summary>
    public string? Name => stream?.Source;

    public void Dispose()
    {
        disposed.TrySetResult();
        stream?.Connection.Wake();
    }

    /// <returns>Whether it ended because the server's defaults changed.</returns>
    private bool Relay(ServerStream stream, Action<ReadOnlySpan<float>> take)
    {
        var arrived = new ArrayBufferWriter<float>();
        Action<ReadOnlySpan<float>, bool> gather = (samples, _) => arrived.Write(samples);
        while (!disposed.Task.IsCompleted && !stream.Connection.HaveDefaultsChanged && stream.Receive(gather))
        {
            take(arrived.WrittenSpan);
            arrived.ResetWrittenCount();
        }

        return stream.Connection.HaveDefaultsChanged;
    }
}
