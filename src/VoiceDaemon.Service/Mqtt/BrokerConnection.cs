using System.Text;
using Microsoft.Extensions.Logging;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace VoiceDaemon.Service.Mqtt;

/// <summary>One connection to the broker, from its welcome to its end. A connection that fails is replaced, never reused.</summary>
internal sealed class BrokerConnection : IDisposable
{
    private readonly IMqttClient client;
    private readonly BrokerLimits limits;
    private readonly Site site;
    private readonly Bus bus;
    private readonly ILogger logger;
    private readonly HashSet<string> filters = [];
    private volatile string? shownStatus;
    private int statusesOnTheirWayBack;

    public BrokerConnection(IMqttClient client, BrokerLimits limits, Site site, Bus bus, ILogger logger)
    {
        (this.client, this.limits, this.site, this.bus, this.logger) = (client, limits, site, bus, logger);
        client.ApplicationMessageReceivedAsync += received => Receive(received.ApplicationMessage);
        client.DisconnectedAsync += _ =>
        {
            bus.Ring();
            return Task.CompletedTask;
        };
        bus.State.MarkAllUnsent();
    }

    public bool IsOpen => client.IsConnected;

    public bool IsVersion5 => client.Options.ProtocolVersion == MqttProtocolVersion.V500;

    /// <summary>Gives the broker what it lacks: subscriptions, state, and last the status, so that "online" vouches for the rest.</summary>
    public async Task CatchUpAsync(CancellationToken cancellation)
    {
        foreach (string filter in bus.Inbox.Filters.Append(site.StatusTopic).Where(filters.Add))
        {
            // The session ends with the connection, so a higher QoS would have nothing to deliver again.
            MqttClientSubscribeResult result = await client.SubscribeAsync(filter, MqttQualityOfServiceLevel.AtMostOnce, cancellation);
            if (result.Items.FirstOrDefault()?.ResultCode is > MqttClientSubscribeResultCode.GrantedQoS2 and var code)
            {
                logger.TopicRefused("subscribe to", filter, $"{code}");
            }
        }

        while (bus.State.TakeUnsent() is { } state)
        {
            await PublishStateAsync(state, cancellation);
        }

        if (bus.CurrentStatus is var status && status != shownStatus)
        {
            shownStatus = status;
            Interlocked.Increment(ref statusesOnTheirWayBack);
            await PublishStateAsync(Message.State(site.StatusTopic, status), cancellation);
        }
    }

    /// <summary>Waits for a sign of life from the broker.</summary>
    public Task PingAsync(CancellationToken cancellation) => client.PingAsync(cancellation);

    public Task<MqttClientPublishResult> PublishAsync(Message message, TimeSpan timeLeft, CancellationToken cancellation)
    {
        message = limits.Fit(message);
        var builder = new MqttApplicationMessageBuilder()
            .WithTopic(message.Topic)
            .WithPayload(message.Payload)
            .WithQualityOfServiceLevel((MqttQualityOfServiceLevel)message.QualityOfService)
            .WithRetainFlag(message.Retain)
            // Or the broker would keep a command for a subscriber that is away, and hand it over hours later. 0 leaves it out.
            .WithMessageExpiryInterval(IsVersion5 && !message.Retain ? (uint)Math.Ceiling(timeLeft.TotalSeconds) : 0);
        if (IsVersion5 && message.Id is { } id)
        {
            builder.WithUserProperty("id", Encoding.ASCII.GetBytes($"{id}").AsMemory());
        }

        if (IsVersion5 && message is { Reply.Topic: var replyTopic, Correlation: { } correlation })
        {
            builder.WithResponseTopic(replyTopic).WithCorrelationData(Encoding.ASCII.GetBytes(correlation));
        }

        return client.PublishAsync(builder.Build(), cancellation);
    }

    /// <summary>A clean disconnect discards the will, so "offline" is published first.</summary>
    public async Task CloseAsync(CancellationToken cancellation)
    {
        while (bus.State.TakeUnsent() is { } state)
        {
            await PublishStateAsync(state, cancellation);
        }

        await PublishStateAsync(Message.State(site.StatusTopic, Status.Offline), cancellation);
        await client.DisconnectAsync(new MqttClientDisconnectOptions(), cancellation);
    }

    public void Dispose() => client.Dispose();

    private async Task PublishStateAsync(Message state, CancellationToken cancellation)
    {
        if (await PublishAsync(state, TimeSpan.Zero, cancellation) is { IsSuccess: false } result)
        {
            logger.TopicRefused("publish on", state.Topic, $"{result.ReasonCode}");
        }
    }

    private Task Receive(MqttApplicationMessage message)
    {
        string? correlation = message.CorrelationData is [_, ..] data ? Encoding.ASCII.GetString(data) : null;
        bus.Inbox.Receive(message.Topic, message.Payload, message.Retain, correlation);

        if (message.Topic == site.StatusTopic && !message.Retain)
        {
            WatchStatus(message.ConvertPayloadToString());
        }

        return Task.CompletedTask;
    }

    private void WatchStatus(string status)
    {
        if (status == Status.Offline)
        {
            // The will of a run that lost power can arrive after this run's "online", and would then stand for good.
            shownStatus = null;
            bus.Ring();
        }
        else if (status is Status.Online or Status.NoMicrophone && Interlocked.Decrement(ref statusesOnTheirWayBack) < 0)
        {
            Interlocked.Increment(ref statusesOnTheirWayBack);
            logger.SiteShared(site.Name);
        }
    }
}
