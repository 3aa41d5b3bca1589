using Microsoft.Extensions.Hosting;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Operations;

namespace VoiceDaemon.Service.Pool.Workers;

/// <summary>Stands in for the input of a worker that has none: it goes online, and shows life while no lane is stuck.</summary>
internal sealed class WorkerPulse(Worker worker, PoolLink link, Bus bus, Vitals vitals, TimeProvider time) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        vitals.IsListening = true;
        await link.FirstAttempt.WaitAsync(stoppingToken);
        await bus.GoOnlineAsync().WaitAsync(stoppingToken);
        using var timer = new PeriodicTimer(Interval, time);
        do
        {
            if (worker.Lag < Interval)
            {
                vitals.Beat();
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }
}
