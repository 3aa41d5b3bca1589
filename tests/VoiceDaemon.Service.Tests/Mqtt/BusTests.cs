using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Service.Tests.Mqtt;

public sealed class BusTests : IDisposable
{
    private const string Control = "voiced/default/mute/set";

    private readonly Mosquitto mosquitto = new();

    public void Dispose() => mosquitto.Dispose();

    [Fact]
    public async Task After_a_restart_the_subscriptions_and_the_latest_state_are_back_before_online()
    {
        await mosquitto.StartAsync();
        using var daemon = new RunningBus(RunningBus.At(mosquitto.Address));
        Transcript<string> control = daemon.Subscribe(Control);
        daemon.Bus.Post(Message.State("voiced/default/mute", "OFF"));
        daemon.Bus.Post(Message.State("voiced/default/context", "main"));
        await daemon.StartAsync();

        mosquitto.Kill();
        daemon.Bus.Post(Message.State("voiced/default/mute", "ON"));
        await mosquitto.StartAsync();
        using Subscriber other = await Subscriber.ConnectAsync(mosquitto.Port);
        await other.WaitForStatusAsync("online");
        await other.PublishAsync(Control, "OFF");

        Assert.Equal("OFF", await control.WaitForAsync(_ => true));
        Assert.Equal(new Received("voiced/default/mute", "ON", 1, true), await other.WaitForAsync("voiced/default/mute"));
        Assert.Equal("main", (await other.WaitForAsync("voiced/default/context")).Payload);
        await daemon.Log.WaitForAsync("Publishing", occurrence: 2);
        Assert.Equal(1, daemon.Readings["broker_reconnects"]);
    }

    [Theory]
    [InlineData("mosquitto")]
    [InlineData("3.1.1")]
    [InlineData("embedded")]
    public async Task A_stored_control_message_is_not_replayed_but_a_new_one_counts_even_if_it_is_retained(string broker)
    {
        using var embedded = RunningBus.Embed(new() { EmbeddedPort = mosquitto.Port });
        using var old = new OldBroker(mosquitto.Port, explains: true);
        await (broker == "embedded" ? embedded.StartAsync(default) : mosquitto.StartAsync());
        using Subscriber other = await Subscriber.ConnectAsync(mosquitto.Port);
        await other.PublishAsync(Control, "stored", retain: true);
        await other.PublishAsync("voiced/default/list", "stored", retain: true);
        using var daemon = new RunningBus(RunningBus.At(broker == "3.1.1" ? old.Address : mosquitto.Address));
        Transcript<string> control = daemon.Subscribe(Control), list = daemon.Subscribe("voiced/+/list", acceptRetained: true);
        await daemon.StartAsync();

        await other.PublishAsync(Control, "new", retain: true);

        Assert.Equal("new", await control.WaitForAsync(_ => true));
        Assert.Equal("stored", await list.WaitForAsync(_ => true));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_broker_without_MQTT_5_is_spoken_to_in_3_1_1(bool explains)
    {
        await mosquitto.StartAsync();
        using var old = new OldBroker(mosquitto.Port, explains);
        using Subscriber robot = await Subscriber.ConnectAsync(mosquitto.Port);
        using var daemon = new RunningBus(RunningBus.At(old.Address));

        await daemon.StartAsync("with MQTT 3.1.1");
        daemon.Say("stop");

        Assert.Equal(new Received(RunningBus.CommandTopic, "stop", 1, false), await robot.WaitForAsync(RunningBus.CommandTopic));
    }

    [Fact]
    public async Task No_command_spoken_while_connected_is_lost_or_repeated_across_restarts()
    {
        using var daemon = new RunningBus(RunningBus.At(mosquitto.Address));
        await daemon.StartAsync("No connection");
        for (int life = 1; life <= 3; life++)
        {
            await mosquitto.StartAsync();
            using Subscriber robot = await Subscriber.ConnectAsync(mosquitto.Port);
            await robot.WaitForStatusAsync("online");
            string[] spoken = [.. Enumerable.Range(0, 10).Select(number => $"command {life}.{number}")];

            Array.ForEach(spoken, daemon.Say);
            daemon.Bus.Post(Message.Event("voiced/default/end", ""));

            await robot.WaitForAsync("voiced/default/end");
            Assert.Equal(spoken, Commands(robot.Messages.Items));
            mosquitto.Kill();
        }

        Assert.Equal(0, daemon.Readings["lost_commands"]);
    }

    [Fact]
    public async Task A_command_that_expired_in_an_outage_does_not_arrive_after_it()
    {
        using var daemon = new RunningBus(RunningBus.At(mosquitto.Address) with { CommandExpiry = TimeSpan.FromMilliseconds(200) });
        await daemon.StartAsync("No connection");
        daemon.Say("go left");
        await daemon.Log.WaitForAsync("Dropped the command \"go left\"");

        await mosquitto.StartAsync();
        using Subscriber robot = await Subscriber.ConnectAsync(mosquitto.Port);
        await robot.WaitForStatusAsync("online");

        Assert.Empty(Commands(await robot.CatchUpAsync()));
        Assert.Null(daemon.Bus.Outbox.Peek());
    }

    [Fact]
    public async Task The_broker_is_told_how_long_a_command_may_live_but_keeps_a_retained_action()
    {
        await mosquitto.StartAsync();
        using var robot = new ChildProcess(new(
            "stdbuf", $"-oL mosquitto_sub -h 127.0.0.1 -p {mosquitto.Port} -V 5 -t voiced/# -F %p:%E".Split(' ')));
        using var daemon = new RunningBus(RunningBus.At(mosquitto.Address));
        await daemon.StartAsync();
        await robot.Output.WaitForAsync(line => line == "online:");

        daemon.Say("stop");
        daemon.Bus.Post(new("voiced/lamp", "on", IsCommand: true, "lamp on") { Retain = true });

        Assert.Equal("on:", await robot.Output.WaitForAsync(line => line.StartsWith("on:", StringComparison.Ordinal)));
        Assert.Matches("^stop:([1-5]?[0-9]|60)$", robot.Output.Items[^2]);
    }

    [Fact]
    public async Task Bad_messages_in_either_direction_cost_neither_the_connection_nor_the_next_message()
    {
        await mosquitto.StartAsync();
        using Subscriber other = await Subscriber.ConnectAsync(mosquitto.Port);
        using var daemon = new RunningBus(RunningBus.At(mosquitto.Address));
        Transcript<string> control = daemon.Subscribe("control");
        await daemon.StartAsync();

        daemon.Bus.Post(new("lamp/#", "on", IsCommand: true, "lamp on"));
        await other.PublishAsync("control", new string('x', Inbox.MaximumPayloadBytes + 1));
        await other.PublishAsync("control", new string('x', Connector.MaximumPacketBytes + 1));
        await other.PublishAsync("control", "ON");

        Assert.Equal("ON", await control.WaitForAsync(_ => true));
        Assert.Equal((1, 1), (daemon.Readings["lost_commands"], daemon.Readings["refused_messages"]));
        Assert.Equal(0, daemon.Readings["broker_reconnects"]);
    }

    private static IEnumerable<string> Commands(IEnumerable<Received> messages) =>
        messages.Where(message => message.Topic == RunningBus.CommandTopic).Select(message => message.Payload);
}
