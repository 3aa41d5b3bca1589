namespace VoiceDaemon.Service.LiveGrammar;

/// <summary>
/// Does something at an interval, all day. A tick of the system's timer wakes four threads, which comes to a sixth of what a quiet room
/// costs, so this is one thread that sleeps.
/// </summary>
internal sealed class Ticker : IDisposable
{
    private readonly object gate = new();
    private bool isStopped;

    private Ticker(TimeSpan interval, Action tick) =>
        new Thread(() => Run(interval, tick)) { Name = "ticker", IsBackground = true }.Start();

    /// <param name="tick">Must not throw.</param>
    /// <returns>What stops it.</returns>
    public static IDisposable Start(TimeProvider time, TimeSpan interval, Action tick) =>
        time == TimeProvider.System ? new Ticker(interval, tick) : time.CreateTimer(_ => tick(), null, interval, interval);

    public void Dispose()
    {
        lock (gate)
        {
            isStopped = true;
            Monitor.Pulse(gate);
        }
    }

    private void Run(TimeSpan interval, Action tick)
    {
        while (Sleep(interval))
        {
            tick();
        }
    }

    /// <returns>False once it has been stopped.</returns>
    private bool Sleep(TimeSpan interval)
    {
        lock (gate)
        {
            return !isStopped && !Monitor.Wait(gate, interval);
        }
    }
}
