using System.Collections.Concurrent;

namespace VoiceDaemon.Service.Pool.Workers;

/// <summary>One core's share of the decoding: a thread that does its jobs in order, and knows how far behind it is.</summary>
internal sealed class Lane : IDisposable
{
    private const int MostWaiting = 20_000;

    private readonly ConcurrentQueue<(Action? Job, long Added)> queue = new();
    private readonly BlockingCollection<(Action? Job, long Added)> waiting;
    private readonly TimeProvider time;

    public Lane(TimeProvider time)
    {
        (this.time, waiting) = (time, new(queue));
        new Thread(Run) { Name = "lane", IsBackground = true }.Start();
    }

    /// <summary>How long the oldest job has waited.</summary>
    public TimeSpan Lag => queue.TryPeek(out var oldest) ? time.GetElapsedTime(oldest.Added) : TimeSpan.Zero;

    /// <param name="job">It must not throw. If too many are waiting, it is dropped.</param>
    public void Add(Action job) => _ = waiting.Count < MostWaiting && waiting.TryAdd((job, time.GetTimestamp()));

    public void Dispose() => waiting.Add(default);

    private void Run()
    {
        while (waiting.Take().Job is { } job)
        {
            job();
        }
    }
}
