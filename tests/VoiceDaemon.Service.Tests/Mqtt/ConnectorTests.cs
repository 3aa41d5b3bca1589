using VoiceDaemon.Service.Settings;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;

namespace VoiceDaemon.Service.Tests.Mqtt;

/// <summary>Passwords and certificates, against a real Mosquitto.</summary>
public sealed class ConnectorTests : IDisposable
{
    private readonly Mosquitto mosquitto = new();
    private readonly TemporaryFolder folder = new();
    private readonly Authority ours = new("Ours");
    private readonly Authority theirs = new("Theirs");
    private readonly int tlsPort = FreePort.Take();

    private DaemonSettings Tls => RunningBus.At($"mqtts://127.0.0.1:{tlsPort}") with { CaFile = ours.File };

    public void Dispose() => Array.ForEach<IDisposable>([mosquitto, folder, ours, theirs], part => part.Dispose());

    [Fact]
    public async Task A_wrong_password_is_reported_and_a_corrected_file_is_taken_up_without_a_restart()
    {
        Tool.Run("mosquitto_passwd", "-c", "-b", folder.PathOf("users"), "voiced", "right secret");
        await mosquitto.StartAsync(allowAnonymous: false, $"password_file {folder.PathOf("users")}");
        using var daemon = new RunningBus(
            RunningBus.At(mosquitto.Address) with { Username = "voiced", PasswordFile = folder.Write("password", "wrong secret\n") });

        await daemon.StartAsync("(it refused the connection: NotAuthorized). Still trying; check username and password_file.");
        folder.Write("password", "right secret\r\n");

        await daemon.Log.WaitForAsync("Publishing");
        Assert.DoesNotContain("secret", daemon.Log.Lines.ToString());
    }

    [Fact]
    public async Task A_topic_that_the_broker_forbids_is_logged()
    {
        await mosquitto.StartAsync(settings: $"acl_file {folder.Write("rules", "topic read #\n")}");
        using var daemon = new RunningBus(RunningBus.At(mosquitto.Address));

        await daemon.StartAsync("does not let the daemon publish on voiced/default/status (NotAuthorized)");
        daemon.Say("stop");

        await daemon.Log.WaitForAsync("Dropped the command \"stop\": the broker refused it");
        Assert.Equal(1, daemon.Readings["lost_commands"]);
    }

    [Fact]
    public async Task The_right_authority_lets_a_command_through()
    {
        await StartTlsAsync(ours.Issue("broker"));

        await ExpectDeliveryAsync(Tls);
    }

    [Theory]
    [InlineData("another authority", "its certificate is not from a trusted authority")]
    [InlineData("no authority", "set ca_file")]
    [InlineData("another name", "its certificate is for another name")]
    [InlineData("expired", "its certificate has expired")]
    [InlineData("plain client", "use mqtts://")]
    [InlineData("plain broker", "check that the port is for TLS")]
    public async Task A_broker_that_cannot_prove_itself_is_not_used(string fault, string logged)
    {
        await StartTlsAsync(ours.Issue("broker", fault == "another name" ? "127.0.0.2" : "127.0.0.1", fault == "expired" ? -1 : 1));
        using var daemon = new RunningBus(fault switch
        {
            "another authority" => Tls with { CaFile = theirs.File },
            "no authority" => Tls with { CaFile = null },
            "plain client" => RunningBus.At($"mqtt://127.0.0.1:{tlsPort}"),
            "plain broker" => RunningBus.At($"mqtts://127.0.0.1:{mosquitto.Port}"),
            _ => Tls,
        });

        await daemon.StartAsync(logged);

        Assert.False(daemon.Readings.Vitals.IsConnected);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_client_certificate_is_shown_with_its_key_apart_or_in_the_same_file(bool isCombined)
    {
        await StartTlsAsync(ours.Issue("broker"), "require_certificate true");
        (string certificate, string key) = ours.Issue("daemon");

        await ExpectDeliveryAsync(isCombined
            ? Tls with { CertificateFile = folder.Write("both.pem", File.ReadAllText(key) + "\n" + File.ReadAllText(certificate)) }
            : Tls with { CertificateFile = certificate, KeyFile = key });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_missing_or_foreign_client_certificate_is_named_as_the_likely_cause(bool isForeign)
    {
        await StartTlsAsync(ours.Issue("broker"), "require_certificate true");
        (string certificate, string key) = isForeign ? theirs.Issue("daemon") : default;
        using var daemon = new RunningBus(Tls with { CertificateFile = certificate, KeyFile = key });

        await daemon.StartAsync("client certificate");

        Assert.False(daemon.Readings.Vitals.IsConnected);
    }

    private Task StartTlsAsync((string Certificate, string Key) broker, string more = "") =>
        mosquitto.StartAsync(
            settings: $"listener {tlsPort} 127.0.0.1\ncafile {ours.File}\ncertfile {broker.Certificate}\nkeyfile {broker.Key}\n{more}");

    private async Task ExpectDeliveryAsync(DaemonSettings settings)
    {
        using Subscriber robot = await Subscriber.ConnectAsync(mosquitto.Port);
        using var daemon = new RunningBus(settings);
        await daemon.StartAsync($"at mqtts://127.0.0.1:{tlsPort}.");

        daemon.Say("stop");

        Assert.Equal("stop", (await robot.WaitForAsync(RunningBus.CommandTopic)).Payload);
    }
}
