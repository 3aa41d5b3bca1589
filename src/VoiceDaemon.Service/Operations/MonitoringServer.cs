using System.Diagnostics.Metrics;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Prometheus;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Operations;

/// <summary>
/// Serves <c>/health</c> and <c>/metrics</c>. The instruments are relayed here, because prometheus-net's own adapter shows counters as
/// gauges, and OpenTelemetry's exporter changes each line's form and hides what has not counted yet.
/// </summary>
internal sealed class MonitoringServer(DaemonSettings settings, Vitals vitals, Metrics metrics) : KestrelService, IDisposable
{
    private static readonly string[] Reading = [HttpMethods.Get, HttpMethods.Head];

    private readonly CollectorRegistry registry = Prometheus.Metrics.NewCustomRegistry();
    private readonly MeterListener listener = new();

    private delegate void Relay(double value, ReadOnlySpan<KeyValuePair<string, object?>> tags);

    public void Dispose() => listener.Dispose();

    protected override WebApplication Build(WebApplicationBuilder builder)
    {
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.Listen(settings.Http!));
        WebApplication application = builder.Build();
        application.MapMethods("/health", Reading, ReportHealthAsync);
        application.MapMethods("/metrics", Reading, context =>
        {
            listener.RecordObservableInstruments();
            context.Response.ContentType = PrometheusConstants.TextContentTypeWithVersionAndEncoding;
            return registry.CollectAndExportAsTextAsync(context.Response.Body, context.RequestAborted);
        });
        return application;
    }

    protected override void OnStarted()
    {
        metrics.Observe(vitals);
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Meter == metrics.Meter)
            {
                listener.EnableMeasurementEvents(instrument, RelayOf(instrument));
            }
        };
        listener.SetMeasurementEventCallback<double>((_, value, tags, relay) => ((Relay)relay!)(value, tags));
        listener.Start();
    }

    protected override string Refusal(string cause) => $"cannot serve HTTP on {settings.Http}: {cause}. Choose another port with --http.";

    private Relay RelayOf(Instrument instrument)
    {
        var (make, name, help) = (Prometheus.Metrics.WithCustomRegistry(registry), instrument.Name, instrument.Description!);
        return instrument switch
        {
            Histogram<double> { Advice.HistogramBucketBoundaries: { } bounds }
                when make.CreateHistogram(name, help, new HistogramConfiguration { Buckets = [.. bounds] }) is var histogram =>
                (value, _) => histogram.Observe(value),
            ObservableGauge<double> => (value, _) => make.CreateGauge(name, help).Set(value),
            ObservableCounter<double> => (value, _) => make.CreateCounter(name, help).IncTo(value),
            _ => Count(make.CreateCounter(name, help, metrics.LabelOf(instrument) is { } label ? [label] : Array.Empty<string>())),
        };

        static Relay Count(Counter counter) =>
            (value, tags) => (tags is [var tag] ? counter.WithLabels($"{tag.Value}") : (ICounter)counter).Inc(value);
    }

    private Task ReportHealthAsync(HttpContext context)
    {
        var health = Health.Of(vitals);
        context.Response.StatusCode = health.IsWorking ? StatusCodes.Status200OK : StatusCodes.Status503ServiceUnavailable;
        (context.Response.ContentType, context.Response.Headers.CacheControl) = ("application/json", "no-store");
        return context.Response.WriteAsync(health.ToJson() + "\n");
    }
}
