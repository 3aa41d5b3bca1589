using System.Diagnostics.Metrics;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Service.Operations;

/// <summary>The process's instruments, to which all its sites add. They only observe: nothing reads them back.</summary>
internal sealed class Metrics(IMeterFactory meters)
{
    private const string Name = "VoiceDaemon";

    private readonly Counter<double> commands = Count(meters, "commands", "Commands heard.");
    private readonly Counter<double> rejections = Count(meters, "rejections", "Utterances that were not commands.");

    public Meter Meter { get; } = meters.Create(Name);

    public Histogram<double> Latency { get; } = meters.Create(Name).CreateHistogram<double>(
        "voiced_latency_seconds",
        description: "Time from the end of speech to its result.",
        advice: new() { HistogramBucketBoundaries = [0.1, 0.2, 0.3, 0.4, 0.5, 0.75, 1, 1.5, 2.5] });

    public Counter<double> LostCommands { get; } = Count(meters, "lost_commands", "Commands and actions that never reached the broker.");

    public Counter<double> RefusedMessages { get; } = Count(meters, "refused_messages", "Messages that were malformed or over a limit.");

    public Counter<double> BrokerReconnects { get; } = Count(meters, "broker_reconnects", "Connections to the broker after the first.");

    public Counter<double> MicrophoneReopens { get; } = Count(meters, "microphone_reopens", "Times that a missing microphone came back.");

    public Counter<double> Overruns { get; } = Count(meters, "overruns", "Times that audio was lost because the machine did not keep up.");

    public Counter<double> ClippedSamples { get; } = Count(meters, "clipped_samples", "Samples at full scale.");

    public Counter<double> AudioSeconds { get; } = Count(meters, "audio_seconds", "Audio that the pipeline has taken.");

    public Counter<double> ShedOffers { get; } = Count(meters, "shed_offers", "Offers of speech from satellites that were turned away.");

    /// <summary>Counts a result that is published: a command or a rejection.</summary>
    public void RecordResult(RecognitionResult result)
    {
        if (!result.IsWakePhrase)
        {
            Counter<double> counter = result.Accepted ? commands : rejections;
            counter.Add(1, KeyValuePair.Create<string, object?>(LabelOf(counter)!, result.Intent ?? result.Reason));
        }
    }

    public string? LabelOf(Instrument instrument) => instrument == commands ? "intent" : instrument == rejections ? "reason" : null;

    /// <summary>Adds the gauges of the site that speaks for the process.</summary>
    public void Observe(Vitals vitals)
    {
        Gauge("voiced_worker_streams", "Satellites whose speech is being decoded.", () => vitals.WorkerStreams);
        Gauge("voiced_broker_connected", "1 while there is a connection to the broker.", () => vitals.IsConnected ? 1 : 0);
        Gauge("voiced_listening", "1 while the input is open.", () => vitals.IsListening ? 1 : 0);
        Gauge("voiced_input_dead", "1 while the input has no signal.", () => vitals.IsInputDead ? 1 : 0);
        Gauge("process_resident_memory_bytes", "Resident memory.", () => Environment.WorkingSet);
        Meter.CreateObservableCounter(
            "process_cpu_seconds_total", () => Environment.CpuUsage.TotalTime.TotalSeconds, description: "User and system CPU time.");

        void Gauge(string name, string description, Func<double> read) => Meter.CreateObservableGauge(name, read, description: description);
    }

    private static Counter<double> Count(IMeterFactory meters, string name, string description) =>
        meters.Create(Name).CreateCounter<double>($"voiced_{name}_total", description: description);
}
