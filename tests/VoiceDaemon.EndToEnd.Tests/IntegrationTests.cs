using System.Text.Json.Nodes;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.EndToEnd.Tests;

/// <summary>The real program on a Rhasspy profile, with this test in the place of Home Assistant and of a Hermes app.</summary>
public sealed class IntegrationTests : IDisposable
{
    private const string EventEntity = "homeassistant/event/voiced_default/command/config";
    private const string MuteEntity = "homeassistant/switch/voiced_default/mute/config";

    private static readonly byte[] Speech = [.. File.ReadAllBytes(Voiced.GoForwardRecording), .. new byte[64000]];

    private readonly TemporaryFolder folder = new();
    private readonly Mosquitto mosquitto = new();
    private readonly int wyomingPort = FreePort.Take();
    private Subscriber subscriber;
    private ChildProcess daemon;

    public void Dispose()
    {
        daemon?.Dispose();
        subscriber?.Dispose();
        mosquitto.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task Home_Assistant_follows_the_intents_gets_commands_and_can_mute()
    {
        await StartAsync("--home-assistant", "on");
        JsonNode entity = await ReceiveAsync(EventEntity), mute = await ReceiveAsync(MuteEntity);
        Assert.Equal("""["Move"]""", entity["event_types"].ToJsonString());

        await daemon.Input.WriteAsync(Speech);
        JsonNode command = await ReceiveAsync((string)entity["state_topic"]);
        Assert.Equal(("Move", Voiced.GoForwardSlots), ((string)command["event_type"], command["slots"].ToJsonString()));

        await subscriber.PublishAsync((string)mute["command_topic"], "ON");
        await subscriber.Messages.WaitForAsync(message => message.Topic == (string)mute["state_topic"] && message.Payload == "ON");

        folder.Write("sentences.ini", "[Stop]\nstop\n[Go]\ngo");
        Assert.Equal("""["Go","Stop"]""", (await ReceiveAsync(EventEntity, occurrence: 2))["event_types"].ToJsonString());

        await subscriber.PublishAsync("homeassistant/status", "online");
        Assert.Equal("""["Go","Stop"]""", (await ReceiveAsync(EventEntity, occurrence: 3))["event_types"].ToJsonString());
        await ReceiveAsync(MuteEntity, occurrence: 2);
        Assert.DoesNotContain(subscriber.Messages.Items, message => message.Topic.StartsWith("hermes/", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Hermes_apps_get_what_the_microphone_hears_and_not_what_Wyoming_does()
    {
        await StartAsync("--hermes", "on", "--wyoming", $"{wyomingPort}");
        await daemon.Errors.WaitForAsync(line => line.Contains($"Wyoming on 127.0.0.1:{wyomingPort}"));
        using var client = new WyomingClient(wyomingPort);
        Assert.Contains("\"go forward 10 meters\"", await client.TranscribeAsync(Speech));

        await daemon.Input.WriteAsync(Speech);
        JsonNode intent = await ReceiveAsync("hermes/intent/Move");
        Assert.Equal(("go forward 10 meters", "ten"), ((string)intent["input"], (string)intent["slots"][1]["rawValue"]));

        await daemon.Input.WriteAsync(await File.ReadAllBytesAsync("/usr/share/pocketsphinx/test/data/something.raw"));
        daemon.Input.Close();
        Assert.Equal("default", (string)(await ReceiveAsync("hermes/nlu/intentNotRecognized"))["siteId"]);

        Assert.Equal(0, (await daemon.WaitForExitAsync()).ExitCode);
        IReadOnlyList<Received> all = await subscriber.CatchUpAsync();
        Received only = Assert.Single(all, message => message.Topic.StartsWith("hermes/intent/", StringComparison.Ordinal));
        Assert.Equal((1, false), (only.QualityOfService, only.Retain));
        Assert.DoesNotContain(all, message => message.Topic.StartsWith("homeassistant/", StringComparison.Ordinal));
    }

    private async Task StartAsync(params string[] arguments)
    {
        folder.Write("slots/directions", "forward\nbackward\n");
        string grammar = folder.Write("sentences.ini", "[Move]\ngo $directions{direction} (1..20){distance} (meter | meters)\n");
        await mosquitto.StartAsync();
        subscriber = await Subscriber.ConnectAsync(mosquitto.Port);
        await subscriber.AlsoListenToAsync("homeassistant/#");
        await subscriber.AlsoListenToAsync("hermes/#");
        string state = folder.PathOf("state");
        daemon = new ChildProcess(Voiced.With(
            ["run", "--grammar", grammar, "--input", "-", "--broker", mosquitto.Address, "--state-directory", state, .. arguments]));
        await subscriber.WaitForStatusAsync("online");
    }

    private async Task<JsonNode> ReceiveAsync(string topic, int occurrence = 1) =>
        JsonNode.Parse((await subscriber.Messages.WaitForAsync(message => message.Topic == topic, occurrence)).Payload);
}
