namespace VoiceDaemon.Service.Pool.Workers;

/// <summary>
/// One core's share of the decoding: a thread that does each session's jobs in order, and knows how far behind it is. Sessions take turns.
/// Otherwise one satellite's backlog would make the others time out, and each of those would send its own backlog again.
/// </summary>
internal sealed class Lane<TJob> : IDisposable
{
    private const int MostWaiting = 20_000;

    // Their packets fill one batch of the network's steps.
    private const int MostSessionsAtOnce = 8;

    // Turning new speech away keeps the delay short for the speech in hand.
    private static readonly TimeSpan LongestLag = TimeSpan.FromMilliseconds(150);

    // It is also the lock. A session is in both, or has no job.
    private readonly Dictionary<long, Queue<(TJob Job, long Added)>> jobs = [];
    private readonly Queue<long> turns = new();
    private readonly Action<List<TJob>> work;
    private readonly TimeProvider time;
    private int waiting;
    private bool isDisposed;

    /// <param name="work">Does the next job of each of a few sessions. It must not throw.</param>
    public Lane(Action<List<TJob>> work, TimeProvider time)
    {
        (this.work, this.time) = (work, time);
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

    /// <summary>The least loaded of the lanes that keep up, if any does. One with no load may be busy with a cancelled session.</summary>
    public static Lane<TJob>? Choose(IEnumerable<Lane<TJob>> lanes, Func<Lane<TJob>, int> load) =>
        lanes.Where(lane => lane.Lag <= LongestLag).MinBy(load);

    /// <summary>If too many are waiting, the job is dropped.</summary>
    public void Add(long session, TJob job)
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
        while (Next() is [_, ..] next)
        {
            work(next);
        }
    }

    private List<TJob> Next()
    {
        lock (jobs)
        {
            while (waiting == 0 && !isDisposed)
            {
                Monitor.Wait(jobs);
            }

            return [.. Enumerable.Range(0, Math.Min(turns.Count, MostSessionsAtOnce)).Select(_ => TakeTurn())];
        }
    }

    private TJob TakeTurn()
    {
        long session = turns.Dequeue();
        TJob job = jobs[session].Dequeue().Job;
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
