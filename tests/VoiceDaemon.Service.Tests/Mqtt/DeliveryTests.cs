using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.TestSupport.Mqtt;

namespace VoiceDaemon.Service.Tests.Mqtt;

public sealed class DeliveryTests : IDisposable
{
    private const int PubAck = 4, PubComp = 7;

    private static readonly Message Action = new("voiced/arm", "go", IsCommand: true, "go") { Id = Guid.CreateVersion7() };

    private readonly Mosquitto mosquitto = new();

    public void Dispose() => mosquitto.Dispose();

    [Theory]
    [InlineData(2, PubComp, 1)]
    [InlineData(1, PubAck, 2)]
    public async Task When_the_last_acknowledgement_is_lost_only_QoS_1_comes_again_and_with_the_same_id(int qos, int lost, int times)
    {
        await mosquitto.StartAsync();
        using Subscriber subscriber = await Subscriber.ConnectAsync(mosquitto.Port);
        using var link = new BreakingLink(mosquitto.Port);
        using var daemon = new RunningBus(RunningBus.At(link.Address));
        await daemon.StartAsync();

        link.BreakAt(lost);
        daemon.Bus.Post(Action with { QualityOfService = qos });
        daemon.Say("after");
        await subscriber.Messages.WaitForAsync(message => message.Payload == "after");

        Assert.Equal(
            Enumerable.Repeat($"{Action.Id}", times),
            subscriber.Messages.Items.Where(each => each.Payload == "go").Select(each => each.Id));
    }

    [Theory]
    [InlineData("max_qos 1", 1, true, "allows no QoS above 1,")]
    [InlineData("retain_available false", 1, false, "allows no retained messages,")]
    [InlineData("max_qos 0\nretain_available false", 0, false, "allows no QoS above 0 and no retained messages,")]
    public async Task It_keeps_within_what_the_broker_allows_and_says_so_once(string settings, int qos, bool retain, string warning)
    {
        await mosquitto.StartAsync(settings: settings);
        using var daemon = new RunningBus(RunningBus.At(mosquitto.Address));
        await daemon.StartAsync();
        mosquitto.Kill();
        await mosquitto.StartAsync(settings: settings);
        using Subscriber subscriber = await Subscriber.ConnectAsync(mosquitto.Port);

        daemon.Bus.Post(Action with { QualityOfService = 2, Retain = true });

        Received got = await subscriber.WaitForAsync(Action.Topic);
        Assert.Equal((qos, retain), (got.QualityOfService, got.Retain));
        Assert.Contains(warning, Assert.Single(daemon.Log.Lines.Items, line => line.Contains("allows")));
    }

    [Fact]
    public async Task A_second_daemon_on_the_site_is_warned_of()
    {
        await mosquitto.StartAsync();
        using RunningBus first = new(RunningBus.At(mosquitto.Address)), second = new(RunningBus.At(mosquitto.Address));

        await first.StartAsync();
        await second.StartAsync();

        await first.Log.WaitForAsync("Another daemon also uses the site 'default'");
        Assert.Single(first.Log.Lines.Items, line => line.Contains("Another daemon"));
    }
}
