using Microsoft.Extensions.Hosting;

namespace VoiceDaemon.Service.Hosting;

/// <summary>A service that consists of subscriptions, which last from its start to its stop.</summary>
internal abstract class Subscriptions : IHostedService
{
    private List<IDisposable> held = [];

    public Task StartAsync(CancellationToken cancellationToken)
    {
        held = [.. Subscribe()];
        return Task.CompletedTask;
    }

    public virtual Task StopAsync(CancellationToken cancellationToken)
    {
        held.ForEach(subscription => subscription.Dispose());
        return Task.CompletedTask;
    }

    protected abstract IEnumerable<IDisposable> Subscribe();
}
