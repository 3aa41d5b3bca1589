using System.Collections.Concurrent;
using System.Diagnostics.Metrics;
using Microsoft.Extensions.DependencyInjection;
using VoiceDaemon.Service.Operations;

namespace VoiceDaemon.Service.Tests;

/// <summary>A site's metrics, and what its counters have come to.</summary>
internal sealed class Readings
{
    private readonly ConcurrentDictionary<string, double> totals = [];

    public Readings(TimeProvider time = null)
    {
        var meters = new ServiceCollection().AddMetrics().BuildServiceProvider().GetRequiredService<IMeterFactory>();
        Vitals = new(time ?? TimeProvider.System);
        Metrics = new(meters);
        var listener = new MeterListener
        {
            InstrumentPublished = (instrument, self) =>
            {
                if (instrument.Meter.Scope == meters)
                {
                    self.EnableMeasurementEvents(instrument);
                }
            },
        };
        listener.SetMeasurementEventCallback<double>(
            (instrument, amount, _, _) => totals.AddOrUpdate(instrument.Name, amount, (_, sum) => sum + amount));
        listener.Start();
    }

    public Vitals Vitals { get; }

    public Metrics Metrics { get; }

    public double this[string name] => totals.GetValueOrDefault($"voiced_{name}_total");
}
