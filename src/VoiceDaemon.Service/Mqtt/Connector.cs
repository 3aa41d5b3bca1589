using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using MQTTnet;
using MQTTnet.Exceptions;
using MQTTnet.Formatter;
using MQTTnet.Protocol;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Mqtt;

/// <summary>Gets a client as far as the broker's welcome: TCP, TLS, the protocol's version and the password.</summary>
/// <param name="leavesWill">Whether the broker is to say "offline" for this client. One that only checks must not.</param>
internal sealed class Connector(DaemonSettings settings, bool leavesWill)
{
    // Above the inbox's limit, so that a message that is a little too large is logged instead of vanishing at the broker.
    public const int MaximumPacketBytes = 2 * Inbox.MaximumPayloadBytes;

    private const string TlsRemedy = "check that the port is for TLS, and which client certificate the broker wants, if any";

    // MQTT 3.1.1, section 3.2.2.3: the return code for an unacceptable protocol version. MQTT 5 has no such number.
    private const MqttClientConnectResultCode OldUnacceptableVersion = (MqttClientConnectResultCode)1;

    // 23 letters and digits are what every broker must accept. Reconnecting under the same id replaces a half-dead connection.
    // It is no secret, and the cryptographic generator would load OpenSSL, which takes 4 MB.
    private readonly string clientId = "voiced" + Random.Shared.GetHexString(17, lowercase: true);

    /// <summary>Those of the latest connection.</summary>
    public BrokerLimits Limits { get; private set; } = BrokerLimits.None;

    /// <summary>Tries MQTT 5 first every time, so that one mishap cannot cost a good broker its message expiry for months.</summary>
    public async Task<IMqttClient> ConnectAsync(CancellationToken cancellation)
    {
        using Credentials credentials = LoadCredentials();
        Limits = BrokerLimits.None;
        return await TryAsync(MqttProtocolVersion.V500, credentials, cancellation)
            ?? await TryAsync(MqttProtocolVersion.V311, credentials, cancellation)
            ?? throw new BrokerException(
                "it hung up on both MQTT 5 and 3.1.1",
                settings.Destination.UsesTls
                    ? TlsRemedy
                    : "check that the port is a broker's, and use mqtts:// if it wants TLS");
    }

    private static BrokerException Refusal(MqttClientConnectResultCode code) => new(
        $"it refused the connection: {code}",
        code is MqttClientConnectResultCode.NotAuthorized or MqttClientConnectResultCode.BadUserNameOrPassword
            ? "check username and password_file"
            : "see the broker's log");

    private static BrokerException? Distrust(MqttClientCertificateValidationEventArgs check) => check.SslPolicyErrors switch
    {
        SslPolicyErrors.None => null,
        SslPolicyErrors.RemoteCertificateNameMismatch =>
            new("its certificate is for another name", "write the broker's host as its certificate does"),
        _ when check.Chain?.ChainStatus.Any(link => link.Status == X509ChainStatusFlags.NotTimeValid) == true =>
            new("its certificate has expired or is not valid yet", "check this machine's clock, or renew the certificate"),
        _ => new("its certificate is not from a trusted authority", "set ca_file to the certificate of the authority that signed it"),
    };

    /// <summary>Whether the broker took the connection and then dropped it, as some do on a version that they do not know.</summary>
    private static bool IsHangUp(Exception exception) =>
        exception is MqttCommunicationException or MqttProtocolViolationException
        && !BrokerException.IsSilence(exception)
        && (exception.GetBaseException() as SocketException)?.SocketErrorCode
            is null or SocketError.ConnectionReset or SocketError.Shutdown or SocketError.NotConnected;

    private Credentials LoadCredentials()
    {
        try
        {
            return Credentials.Load(settings);
        }
        catch (Exception exception) when (exception is IOException or InvalidDataException)
        {
            throw new BrokerException(exception.Message.TrimEnd('.'), "put that right");
        }
    }

    /// <returns>Null if the broker may not speak this version.</returns>
    private async Task<IMqttClient?> TryAsync(MqttProtocolVersion version, Credentials credentials, CancellationToken cancellation)
    {
        BrokerException? distrust = null;
        MqttClientOptions options = Options(version, credentials, check => (distrust = Distrust(check)) is null);
        IMqttClient client = new MqttClientFactory().CreateMqttClient();
        MqttClientConnectResult welcome;
        try
        {
            welcome = await client.ConnectAsync(options, cancellation);
        }
        catch (Exception exception)
        {
            client.Dispose();
            cancellation.ThrowIfCancellationRequested();
            return distrust is not null ? throw distrust
                : exception.InnerException is AuthenticationException or IOException && options.ChannelOptions.TlsOptions.UseTls
                    ? throw new BrokerException("the TLS handshake failed", TlsRemedy)
                : IsHangUp(exception) ? null
                : throw BrokerException.From(exception);
        }

        if (welcome.ResultCode == MqttClientConnectResultCode.Success)
        {
            Limits = version == MqttProtocolVersion.V500 ? new((int)welcome.MaximumQoS, welcome.RetainAvailable) : Limits;
            return client;
        }

        client.Dispose();
        if (welcome.ResultCode is OldUnacceptableVersion or MqttClientConnectResultCode.UnsupportedProtocolVersion)
        {
            return null;
        }

        // A will that goes beyond the broker's limits is refused before those are told.
        Limits = (welcome.ResultCode, Limits) switch
        {
            (MqttClientConnectResultCode.RetainNotSupported, { Retains: true }) => Limits with { Retains = false },
            (MqttClientConnectResultCode.QoSNotSupported, { HighestQualityOfService: > 0 }) => Limits with { HighestQualityOfService = 0 },
            _ => throw Refusal(welcome.ResultCode),
        };
        return await TryAsync(version, credentials, cancellation);
    }

    private MqttClientOptions Options(
        MqttProtocolVersion version, Credentials credentials, Func<MqttClientCertificateValidationEventArgs, bool> isTrusted)
    {
        BrokerAddress address = settings.Destination;
        MqttClientOptionsBuilder builder = new MqttClientOptionsBuilder()
            .WithTcpServer(address.Host, address.Port)
            .WithProtocolVersion(version)
            .WithClientId(clientId)
            .WithCleanStart()
            // Within one process a connection cannot die unnoticed, and MQTTnet's watch on it wakes four times a second.
            .WithKeepAlivePeriod(TimeSpan.FromSeconds(settings.Broker is null ? 0 : 10))
            .WithTimeout(TimeSpan.FromSeconds(10))
            .WithoutPacketFragmentation()
            .WithMaximumPacketSize(version == MqttProtocolVersion.V500 ? MaximumPacketBytes : 0u)
            .WithTlsOptions(new MqttClientTlsOptions
            {
                UseTls = address.UsesTls,
                TargetHost = address.Host,
                TrustChain = credentials.Authorities,
                // A private authority publishes no revocation list, and the machine may have no way to fetch one.
                RevocationMode = X509RevocationMode.NoCheck,
                IgnoreCertificateRevocationErrors = true,
                CertificateValidationHandler = isTrusted,
                ClientCertificatesProvider =
                    credentials.Certificate is { } own ? new DefaultMqttCertificatesProvider(new X509Certificate2Collection(own)) : null,
            });
        if (credentials.Username is { } username)
        {
            builder.WithCredentials(new MqttClientCredentials(username, credentials.Password));
        }

        if (leavesWill)
        {
            Message will = Limits.Fit(Message.State(settings.Site.StatusTopic, Status.Offline));
            builder.WithWillTopic(will.Topic)
                .WithWillPayload(will.Payload)
                .WithWillQualityOfServiceLevel((MqttQualityOfServiceLevel)will.QualityOfService)
                .WithWillRetain(will.Retain);
        }

        MqttClientOptions options = builder.Build();
        var tcp = (MqttClientTcpOptions)options.ChannelOptions;
        tcp.NoDelay = true;

        // MQTTnet's 8 kB is less than one segment on loopback. Once such a window fills, the kernel sends only every 200 ms.
        tcp.BufferSize = 1 << 20;

        // Closing discards unsent bytes, so the kernel cannot deliver an expired command when the network returns.
        tcp.LingerState = new LingerOption(enable: true, seconds: 0);
        return options;
    }
}
