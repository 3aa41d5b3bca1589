using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Service.Tests.Mqtt;

public sealed class PublisherTests : IDisposable
{
    private const string Command = "voiced/hall/command";
    private const string Status = "voiced/hall/status";
    private static readonly TimeSpan Brief = TimeSpan.FromMilliseconds(300);

    private readonly Mosquitto mosquitto = new();
    private readonly RecordingLogger log = new();
    private readonly Readings readings = new();
    private Bus bus;

    public void Dispose() => mosquitto.Dispose();

    [Theory]
    [InlineData("mosquitto")]
    [InlineData("embedded")]
    public async Task Either_broker_delivers_the_same_messages_in_order(string broker)
    {
        using var embedded = RunningBus.Embed(new() { EmbeddedPort = mosquitto.Port });
        await (broker == "embedded" ? embedded.StartAsync(default) : mosquitto.StartAsync());
        using Subscriber subscriber = await Subscriber.ConnectAsync(mosquitto.Port);
        using Publisher publisher = await StartAsync(Patience.Limit);

        bus.Post(new("voiced/hall/rejected", "mumble", IsCommand: false, ""));
        bus.Post(Say("call Zoë"));
        bus.Post(Say("stop"));
        await publisher.StopAsync(default);

        Assert.Equal(
            [
                new(Status, "online", 1, true),
                new("voiced/hall/rejected", "mumble", 0, false),
                new(Command, "call Zoë", 1, false),
                new(Command, "stop", 1, false),
                new Received(Status, "offline", 1, true),
            ],
            (await subscriber.CatchUpAsync()).Take(5));
        using Subscriber late = await Subscriber.ConnectAsync(mosquitto.Port);
        Assert.Equal([new Received(Status, "offline", 1, true)], (await late.CatchUpAsync()).Distinct());
    }

    [Fact]
    public async Task A_daemon_that_never_listened_leaves_the_status_alone()
    {
        await mosquitto.StartAsync();
        using Subscriber subscriber = await Subscriber.ConnectAsync(mosquitto.Port);
        using Publisher publisher = Create(Patience.Limit);

        await publisher.StartAsync(default);
        await publisher.StopAsync(default);

        Assert.Empty(await subscriber.CatchUpAsync());
    }

    [Fact]
    public async Task A_command_waits_for_a_late_broker()
    {
        using Publisher publisher = await StartAsync(Patience.Limit);
        bus.Post(Say("stop"));
        Assert.False(publisher.HasConnected);

        await mosquitto.StartAsync();
        await publisher.StopAsync(default);

        Assert.True(publisher.HasConnected);
        Assert.Equal(0, readings["lost_commands"]);
        Assert.Single(log.Lines.Items, line => line.Contains($"No connection to {mosquitto.Address} (Connection refused)"));
    }

    [Fact]
    public async Task A_restarted_broker_gets_the_status_again_and_the_next_command()
    {
        await mosquitto.StartAsync();
        using Publisher publisher = await StartAsync(Patience.Limit);

        mosquitto.Kill();
        await log.WaitForAsync("No connection");
        await mosquitto.StartAsync();
        using Subscriber subscriber = await Subscriber.ConnectAsync(mosquitto.Port);
        await subscriber.WaitForStatusAsync("online");
        bus.Post(Say("stop"));

        Assert.Equal("stop", (await subscriber.WaitForAsync(Command)).Payload);
    }

    [Fact]
    public async Task A_command_expires_while_there_is_no_broker()
    {
        using Publisher publisher = await StartAsync(Brief);

        bus.Post(Say("go left"));

        await log.WaitForAsync("Dropped the command \"go left\": it expired after 0.3 s");
        Assert.Equal(1, readings["lost_commands"]);
    }

    [Fact]
    public async Task A_frozen_broker_gets_no_stale_command_when_it_thaws()
    {
        await mosquitto.StartAsync();
        using Subscriber subscriber = await Subscriber.ConnectAsync(mosquitto.Port);
        using Publisher publisher = await StartAsync(Brief);
        await log.WaitForAsync("Publishing");

        await mosquitto.FreezeAsync();
        bus.Post(Say("go left"));
        await log.WaitForAsync("Dropped the command \"go left\"");
        await mosquitto.ThawAsync();
        await subscriber.WaitForStatusAsync("online", occurrence: 2);

        Assert.DoesNotContain(await subscriber.CatchUpAsync(), message => message.Topic == Command);
    }

    [Fact]
    public async Task An_urgent_command_leaves_first_and_those_that_waited_before_it_never_do()
    {
        await mosquitto.StartAsync();
        using Subscriber subscriber = await Subscriber.ConnectAsync(mosquitto.Port);
        using Publisher publisher = await StartAsync(Patience.Limit);
        await mosquitto.FreezeAsync();

        bus.Post(Say("go left"));
        bus.Post(Message.Event("voiced/hall/rejected", "mumble"));
        bus.Outbox.Overtake(grace: TimeSpan.Zero);
        bus.Post(Say("stop") with { IsUrgent = true });
        bus.Post(Say("go right"));
        await mosquitto.ThawAsync();
        await publisher.StopAsync(default);

        Assert.Equal(["online", "stop", "mumble", "go right", "offline"], (await subscriber.CatchUpAsync()).Select(each => each.Payload));
        await log.WaitForAsync("\"go left\": an urgent command came after it");
    }

    [Fact]
    public async Task A_late_will_from_an_earlier_run_is_corrected()
    {
        await mosquitto.StartAsync();
        using Subscriber subscriber = await Subscriber.ConnectAsync(mosquitto.Port);
        using Publisher publisher = await StartAsync(Patience.Limit);
        await subscriber.WaitForStatusAsync("online");

        await subscriber.PublishAsync(Status, "offline", retain: true);
        await subscriber.WaitForStatusAsync("online", occurrence: 2);

        Assert.Equal(["online", "offline", "online"], (await subscriber.CatchUpAsync()).Select(message => message.Payload));
    }

    [Fact]
    public async Task A_broker_that_refuses_the_daemon_is_logged_with_its_reason()
    {
        await mosquitto.StartAsync(allowAnonymous: false);

        using Publisher publisher = await StartAsync(Patience.Limit);

        await log.WaitForAsync("it refused the connection: NotAuthorized");
        Assert.False(publisher.HasConnected);
    }

    [Theory]
    [InlineData(1, 200)]
    [InlineData(2, 400)]
    [InlineData(6, 5000)]
    [InlineData(int.MaxValue, 5000)]
    public void The_pause_between_attempts_doubles_up_to_five_seconds(int failures, int milliseconds) =>
        Assert.Equal(TimeSpan.FromMilliseconds(milliseconds), Publisher.PauseAfter(failures));

    private static Message Say(string text) => new(Command, text, IsCommand: true, text);

    private Publisher Create(TimeSpan expiry)
    {
        DaemonSettings settings = RunningBus.At(mosquitto.Address) with { Site = Site.Parse("hall"), CommandExpiry = expiry };
        bus = new Bus(settings, readings.Metrics, TimeProvider.System, log.For<Bus>());
        return new(settings, bus, readings.Vitals, readings.Metrics, TimeProvider.System, log.For<Publisher>());
    }

    private async Task<Publisher> StartAsync(TimeSpan expiry)
    {
        Publisher publisher = Create(expiry);
        await publisher.StartAsync(default);
        await bus.GoOnlineAsync().WaitAsync(Patience.Limit);
        return publisher;
    }
}
