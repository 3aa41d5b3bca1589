namespace VoiceDaemon.Service.Pool.Workers;

/// <summary>
/// One core's share of the decoding: a thread that does each session's jobs in order, and knows how far behind it is. Sessions take turns.
/// Otherwise one satellite's backlog would make the others time out, and each of those would send its own backlog again.
/// </summary>
internal sealed class Lane : IDisposable
{
    private const int MostWaiting = 20_000;

    // It is also the lock. A session is in both, or has no job.
    private readonly Dictionary<long, Queue<(Action Job, long Added)>> jobs = [];
    private readonly Queue<long> turns = new();
    private readonly TimeProvider time;
    private int waiting;
    private bool isDisposed;

    public Lane(TimeProvider time)
    {
        this.time = time;
        new Thread(Run) { Name = "lane", IsBackground = true }.Start();
    }

    /// <summary>How long the oldest job has waited.</summary>
    public TimeSpan Lag
    {
        get
        {
            lock (jobs)
            {
                return waiting == 0 ? TimeSpan.Zero : time.GetElapsedTime(jobs.Values.Min(own => own.Peek().Added));
            }
        }
    }

    /// <param name="job">It must not throw. If too many are waiting, it is dropped.</param>
    public void Add(long session, Action job)
    {
        lock (jobs)
        {
            if (waiting == MostWaiting)
            {
                return;
            }

            if (!jobs.TryGetValue(session, out var own))
            {
                jobs[session] = own = new();
                turns.Enqueue(session);
            }

            own.Enqueue((job, time.GetTimestamp()));
            waiting++;
            Monitor.Pulse(jobs);
        }
    }

    public void Dispose()
    {
        lock (jobs)
        {
            isDisposed = true;
            Monitor.Pulse(jobs);
        }
    }

    private void Run()
    {
        while (Next() is { } job)
        {
            job();
        }
    }

    private Action? Next()
    {
        lock (jobs)
        {
            while (waiting == 0 && !isDisposed)
            {
                Monitor.Wait(jobs);
            }

            if (!turns.TryDequeue(out long session))
            {
                return null;
            }

            Action job = jobs[session].Dequeue().Job;
            waiting--;
            if (jobs[session].Count > 0)
            {
                turns.Enqueue(session);
            }
            else
            {
                jobs.Remove(session);
            }

            return job;
        }
    }
}
