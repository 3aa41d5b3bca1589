using System.Reactive.Disposables;
using Microsoft.Extensions.Hosting;

namespace VoiceDaemon.Service.Hosting;

/// <summary>A service that consists of subscriptions, which last from its start to its stop.</summary>
internal abstract class Subscriptions : IHostedService
{
    private IDisposable held = Disposable.Empty;

    public Task StartAsync(CancellationToken cancellationToken)
    {
        held = new CompositeDisposable(Subscribe());
        return Task.CompletedTask;
    }

    public virtual Task StopAsync(CancellationToken cancellationToken)
    {
        held.Dispose();
        return Task.CompletedTask;
    }

    protected abstract IEnumerable<IDisposable> Subscribe();
}
