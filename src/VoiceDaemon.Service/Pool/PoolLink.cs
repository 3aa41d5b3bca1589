using System.Buffers;
using System.Threading.Channels;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MQTTnet;
using MQTTnet.Protocol;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Operations;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Pool;

/// <summary>
/// The connection that carries offers, frames and reports. It is apart from the <see cref="Publisher"/>'s, so that no command waits behind
/// frames. Everything goes at QoS 0: both ends count what they get, and the answer to any loss is a new offer.
/// </summary>
internal sealed class PoolLink(DaemonSettings settings, Metrics metrics, TimeProvider time, ILogger<PoolLink> logger) : BackgroundService
{
    private const int MostWaiting = 10_000;
    private static readonly TimeSpan AnswerTime = TimeSpan.FromSeconds(10);

    private readonly Connector connector = new(settings, leavesWill: false);
    private readonly Channel<MqttApplicationMessage> waiting = Channel.CreateBounded<MqttApplicationMessage>(MostWaiting);
    private readonly TaskCompletionSource firstAttempt = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly RateLimit warnings = new(perSecond: 0.1, burst: 20, time);
    private (string[] Filters, Func<string, byte[], Task> Handle)? reader;
    private volatile bool isOpen;

    /// <summary>Ends once the subscriptions are in force, or the broker has failed to answer.</summary>
    public Task FirstAttempt => firstAttempt.Task;

    /// <summary>Call it before the start. The handler gets one message at a time, and refuses it by throwing with the cause.</summary>
    public void Listen(string[] filters, Func<string, byte[], Task> handle) => reader = (filters, handle);

    /// <summary>Never waits. With no connection, the message is lost.</summary>
    public void Send(string topic, byte[] payload)
    {
        if (isOpen)
        {
            waiting.Writer.TryWrite(new() { Topic = topic, PayloadSegment = payload });
        }
    }

    /// <summary>Accounts for a message that could not be used.</summary>
    public void Refuse(string topic, Exception cause)
    {
        metrics.RefusedMessages.Add(1);
        if (warnings.TryTake())
        {
            logger.MessageRefused(topic, cause.Message.TrimEnd('.'));
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        for (int failures = 0; ; await Task.Delay(Publisher.PauseAfter(++failures), time, stoppingToken))
        {
            try
            {
                using var closed = CancellationTokenSource.CreateLinkedTokenSource(stoppingToken);
                using IMqttClient client = await ConnectAsync(closed);
                (isOpen, failures) = (true, 0);
                firstAttempt.TrySetResult();
                await foreach (MqttApplicationMessage message in waiting.Reader.ReadAllAsync(closed.Token))
                {
                    await client.PublishAsync(message, closed.Token);
                }
            }
            catch (Exception)
            {
                // The publisher has the same broker, and reports what is wrong with it.
                isOpen = false;
                firstAttempt.TrySetResult();
            }
        }
    }

    private async Task<IMqttClient> ConnectAsync(CancellationTokenSource closed)
    {
        using var deadline = new Deadline(AnswerTime, time, closed.Token);
        IMqttClient client = await connector.ConnectAsync(deadline.Token);
        try
        {
            client.ApplicationMessageReceivedAsync += received => ReceiveAsync(received.ApplicationMessage);
            client.DisconnectedAsync += _ => closed.CancelAsync();
            foreach (string filter in reader!.Value.Filters)
            {
                var result = await client.SubscribeAsync(filter, MqttQualityOfServiceLevel.AtMostOnce, deadline.Token);
                if (result.Items.FirstOrDefault()?.ResultCode is > MqttClientSubscribeResultCode.GrantedQoS2 and var code)
                {
                    logger.TopicRefused("subscribe to", filter, $"{code}");
                }
            }

            while (waiting.Reader.TryRead(out _))
            {
                // What waited through an outage is of no use any more.
            }

            return client.IsConnected ? client : throw new IOException("the connection was closed");
        }
        catch
        {
            client.Dispose();
            throw;
        }
    }

    private async Task ReceiveAsync(MqttApplicationMessage message)
    {
        try
        {
            await reader!.Value.Handle(message.Topic, message.Payload.ToArray());
        }
        catch (Exception exception)
        {
            Refuse(message.Topic, exception);
        }
    }
}
