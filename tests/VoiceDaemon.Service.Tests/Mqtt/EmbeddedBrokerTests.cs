using System.Net;
using System.Net.NetworkInformation;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Time.Testing;
using MQTTnet;
using MQTTnet.Protocol;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Service.Tests.Mqtt;

public sealed class EmbeddedBrokerTests
{
    private readonly int port = FreePort.Take();

    [Fact]
    public async Task It_listens_on_the_loopback_address_alone()
    {
        using var broker = RunningBus.Embed(new() { EmbeddedPort = port });

        await broker.StartAsync(default);

        Assert.Equal(
            [new IPEndPoint(IPAddress.Loopback, port)],
            IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(listener => listener.Port == port));
    }

    [Fact]
    public async Task A_port_in_use_is_refused_with_both_remedies()
    {
        using var first = RunningBus.Embed(new() { EmbeddedPort = port });
        using var second = RunningBus.Embed(new() { EmbeddedPort = port });
        await first.StartAsync(default);

        var refusal = await Assert.ThrowsAsync<IOException>(() => second.StartAsync(default));

        Assert.StartsWith($"port {port} is in use", refusal.Message);
        Assert.Contains($"--broker mqtt://127.0.0.1:{port}", refusal.Message);
        Assert.Contains("--embedded-port", refusal.Message);
    }

    [Fact]
    public async Task A_plain_mosquitto_sub_which_has_no_client_id_is_let_in()
    {
        using var broker = RunningBus.Embed(new() { EmbeddedPort = port });
        await broker.StartAsync(default);

        Outcome client = await ChildProcess.RunAsync(new("mosquitto_sub", $"-h 127.0.0.1 -p {port} -t voiced/# -E"));

        Assert.Equal((0, ""), (client.ExitCode, client.Errors));
    }

    [Fact]
    public async Task Any_other_address_is_refused_without_a_password()
    {
        using var broker = RunningBus.Embed(Elsewhere());

        var refusal = await Assert.ThrowsAsync<InvalidDataException>(() => broker.StartAsync(default));

        Assert.Contains("Set username and password_file", refusal.Message);
        Assert.DoesNotContain(IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners(), listener => listener.Port == port);
    }

    [Theory]
    [InlineData("-V 5 -u voiced -P secret", true)]
    [InlineData("-V 311 -u voiced -P secret", true)]
    [InlineData("-V 5 -u voiced -P secre", false)]
    [InlineData("-V 311 -u other -P secret", false)]
    [InlineData("-V 5 -u voiced", false)]
    [InlineData("-V 311", false)]
    public async Task With_a_password_it_admits_the_daemon_and_only_those_who_know_it(string login, bool isAdmitted)
    {
        using var folder = new TemporaryFolder();
        DaemonSettings settings = Elsewhere() with { Username = "voiced", PasswordFile = folder.Write("password", "secret\n") };
        using var broker = RunningBus.Embed(settings);
        using var daemon = new RunningBus(settings);
        await broker.StartAsync(default);
        await daemon.StartAsync();

        Outcome client = await ChildProcess.RunAsync(new("mosquitto_sub", $"-h 127.0.0.2 -p {port} -t voiced/+/status -C 1 {login}"));

        Assert.Equal(isAdmitted ? ["online"] : [], client.Output);
        Assert.Equal(isAdmitted, client.Errors == "");
    }

    [Fact]
    public async Task A_frozen_subscriber_costs_a_bounded_queue_and_gets_no_expired_command_when_it_thaws()
    {
        const int Large = 1 << 20, Sent = 60;
        var time = new FakeTimeProvider();
        using var broker = new EmbeddedBroker(Options.Create(new DaemonSettings { EmbeddedPort = port }), time);
        using var daemon = new RunningBus(new() { EmbeddedPort = port, CommandExpiry = Patience.Limit });
        await broker.StartAsync(default);
        await daemon.StartAsync();
        using var robot = new ChildProcess(new("stdbuf", $"-oL mosquitto_sub -h 127.0.0.1 -p {port} -q 1 -t voiced/# -t big -F %t:%l"));
        await robot.Output.WaitForAsync(line => line.Contains("status"));
        using Subscriber other = await Subscriber.ConnectAsync(port);

        await robot.SignalAsync("STOP");
        for (int count = 0; count < Sent; count++)
        {
            await other.PublishAsync("big", new string('x', Large));
        }

        daemon.Say("stale");
        await other.WaitForAsync(RunningBus.CommandTopic);
        await other.PublishAsync("voiced/between", "");
        time.Advance(Patience.Limit);
        daemon.Say("new");
        await robot.SignalAsync("CONT");

        Assert.Equal($"{RunningBus.CommandTopic}:3", await robot.Output.WaitForAsync(line => line.Contains("command")));
        Assert.InRange(robot.Output.Items.Count(line => line == $"big:{Large}"), BrokerClient.MostWaitingBytes / Large - 1, Sent / 2);
    }

    [Theory]
    [InlineData(MqttQualityOfServiceLevel.AtLeastOnce)]
    [InlineData(MqttQualityOfServiceLevel.ExactlyOnce)]
    public async Task Stopping_waits_for_a_busy_subscriber_to_take_its_last_messages(MqttQualityOfServiceLevel level)
    {
        var time = new FakeTimeProvider();
        using var broker = new EmbeddedBroker(Options.Create(new DaemonSettings { EmbeddedPort = port }), time);
        await broker.StartAsync(default);
        var (taken, free) = (new Transcript<string>(), new TaskCompletionSource());
        using IMqttClient robot = new MqttClientFactory().CreateMqttClient();
        robot.ApplicationMessageReceivedAsync += received =>
        {
            taken.Add(received.ApplicationMessage.ConvertPayloadToString());
            return free.Task;
        };
        await robot.ConnectAsync(new MqttClientOptionsBuilder().WithTcpServer("127.0.0.1", port).Build());
        await robot.SubscribeAsync("orders", level);
        await robot.PublishStringAsync("orders", "go", level);
        await robot.PublishStringAsync("orders", "stop", level);
        await taken.WaitForAsync(order => order == "go");

        Task stopping = broker.StopAsync(default);
        for (int step = 0; step < 5; step++)
        {
            time.Advance(TimeSpan.FromMilliseconds(200));
            await Task.WhenAny(stopping, Task.Delay(100));
        }

        Assert.False(stopping.IsCompleted);
        free.SetResult();

        await taken.WaitForAsync(order => order == "stop");
    }

    // The rule is the same for every address but 127.0.0.1, so another loopback address stands for the network.
    private DaemonSettings Elsewhere() => new() { EmbeddedAddress = IPAddress.Parse("127.0.0.2"), EmbeddedPort = port };
}
