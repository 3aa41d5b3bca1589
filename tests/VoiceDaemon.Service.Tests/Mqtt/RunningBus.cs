using Microsoft.Extensions.Options;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Service.Tests.Mqtt;

/// <summary>A bus with its publisher, on the real clock.</summary>
internal sealed class RunningBus : IDisposable
{
    public const string CommandTopic = "voiced/default/command";

    private readonly Publisher publisher;

    public RunningBus(DaemonSettings settings)
    {
        Bus = new(settings, Readings.Metrics, TimeProvider.System, Log.For<Bus>());
        publisher = new(settings, Bus, Readings.Vitals, Readings.Metrics, TimeProvider.System, Log.For<Publisher>());
    }

    public Bus Bus { get; }

    public Readings Readings { get; } = new();

    public RecordingLogger Log { get; } = new();

    public static DaemonSettings At(string broker) => new() { Broker = BrokerAddress.Parse(broker), CommandExpiry = Patience.Limit };

    public static EmbeddedBroker Embed(DaemonSettings settings) => new(Options.Create(settings), TimeProvider.System);

    public Transcript<string> Subscribe(string filter, bool acceptRetained = false)
    {
        var payloads = new Transcript<string>();
        Bus.Subscribe(filter, message => payloads.Add(message.Payload), acceptRetained);
        return payloads;
    }

    /// <summary>Starts, and waits for a line of the log.</summary>
    public async Task StartAsync(string awaited = "Publishing")
    {
        await publisher.StartAsync(default);
        await Bus.GoOnlineAsync().WaitAsync(Patience.Limit);
        await Log.WaitForAsync(awaited);
    }

    public void Say(string text) => Bus.Post(new(CommandTopic, text, IsCommand: true, text));

    public void Dispose() => publisher.Dispose();
}
