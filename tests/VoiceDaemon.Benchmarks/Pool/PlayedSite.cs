using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Pool.Satellites;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Benchmarks.Pool;

/// <summary>A satellite with its real connections, whose parcels come from a part of a tape.</summary>
internal sealed class PlayedSite : IDisplay
{
    private readonly ServiceProvider parts;
    private readonly Satellite satellite;
    private readonly IHostedService[] services;
    private readonly Queue<(Parcel Parcel, double At)> parcels;

    /// <param name="from">Seconds into the tape.</param>
    /// <param name="delay">Seconds before it begins, so that the sites do not all send in the same instant.</param>
    public PlayedSite(string name, string broker, Tape tape, double from, double to, double delay)
    {
        var settings = new DaemonSettings { Site = Site.Parse(name), Broker = BrokerAddress.Parse(broker) };
        parts = new ServiceCollection().AddLogging().AddMetrics().AddSites(settings).AddBroker().AddSatellite().AddSession(this)
            .BuildServiceProvider();
        var wanted = parts.GetServices<SiteService>().Where(service => service.IsWanted(settings));
        services = [.. wanted.Select(service => (IHostedService)parts.GetRequiredService(service.Type))];
        satellite = parts.GetRequiredService<Satellite>();
        parcels = new(tape.Parcels.Where(each => each.At >= from && each.At < to));
        (Name, Offset) = (name, from - delay);
        Expected = [.. tape.Commands.Where(each => each.Result.Start >= from && each.At < to)];
    }

    public string Name { get; }

    /// <summary>The tape's time when the play begins.</summary>
    public double Offset { get; }

    public (RecognitionResult Result, double At)[] Expected { get; }

    public async Task StartAsync()
    {
        await Task.WhenAll(services.Select(service => service.StartAsync(CancellationToken.None)));
        await Task.WhenAll(satellite.Ready, parts.GetRequiredService<Bus>().GoOnlineAsync());
    }

    /// <returns>Whether there is more to play.</returns>
    public bool PlayUntil(double seconds)
    {
        while (parcels.TryPeek(out var next) && next.At - Offset <= seconds)
        {
            satellite.Send(parcels.Dequeue().Parcel with { IsLast = next.Parcel.IsLast || parcels.Count == 0 });
        }

        return parcels.Count > 0;
    }

    public async Task StopAsync()
    {
        await satellite.DrainAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await Task.WhenAll(services.Select(service => service.StopAsync(CancellationToken.None)));
        await parts.DisposeAsync();
    }

    void IDisplay.ShowListening(string inputName, int sampleRate)
    {
    }

    void IDisplay.ShowAudio(ReadOnlySpan<float> samples)
    {
    }

    void IDisplay.ShowResult(RecognitionResult result, string payload)
    {
    }
}
