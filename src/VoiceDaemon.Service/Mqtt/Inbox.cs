using System.Buffers;
using System.Collections.Immutable;
using System.Text;
using System.Text.Unicode;
using System.Threading.Channels;
using Microsoft.Extensions.Logging;
using MQTTnet;
using VoiceDaemon.Service.Operations;

namespace VoiceDaemon.Service.Mqtt;

/// <summary>Stands between the broker and the handlers, so that nothing that arrives can stop the daemon or fill its memory.</summary>
internal sealed class Inbox(Metrics metrics, TimeProvider time, ILogger logger)
{
    public const int MaximumPayloadBytes = 1024 * 1024;
    public const int MaximumWaitingBytes = 4 * MaximumPayloadBytes;
    public const int MaximumWaitingMessages = 1000;

    // These hold for each subscription, so that a flood of lists cannot shut out the mute switch.
    public const int MessagesPerSecond = 20;
    public const int Burst = 100;

    private const int LongestQuote = 300;

    private readonly Channel<Delivery> waiting = Channel.CreateBounded<Delivery>(MaximumWaitingMessages);
    private readonly RateLimit warnings = new(perSecond: 0.1, burst: 20, time);
    private ImmutableList<Subscription> subscriptions = [];
    private int waitingBytes;

    public IEnumerable<string> Filters => subscriptions.Select(subscription => subscription.Filter).Distinct();

    public void Subscribe(string filter, Action<Incoming> handler, bool acceptRetained) => ImmutableInterlocked.Update(
        ref subscriptions, all => all.Add(new(filter, handler, acceptRetained, new(MessagesPerSecond, Burst, time))));

    /// <summary>Queues a message for each subscription that wants it, and returns at once.</summary>
    public void Receive(string topic, ReadOnlySequence<byte> payload, bool isRetained, string? correlation = null)
    {
        foreach (Subscription subscription in subscriptions)
        {
            if (MqttTopicFilterComparer.Compare(topic, subscription.Filter) == MqttTopicFilterCompareResult.IsMatch
                && (subscription.AcceptsRetained || !isRetained)
                && Enqueue(subscription, new(topic, "", isRetained, correlation), payload) is { } cause)
            {
                Refuse(topic, cause);
            }
        }
    }

    public async Task DispatchAsync(CancellationToken stopping)
    {
        await foreach (Delivery delivery in waiting.Reader.ReadAllAsync(stopping))
        {
            Interlocked.Add(ref waitingBytes, -delivery.Bytes);
            try
            {
                delivery.Handler(delivery.Message);
            }
            catch (Exception exception)
            {
                Refuse(delivery.Message.Topic, exception.Message.TrimEnd('.'));
            }
        }
    }

    private static string Shorten(string text) => text.Length > LongestQuote ? text[..LongestQuote] + "..." : text;

    /// <returns>Why the message is refused, or null.</returns>
    private string? Enqueue(Subscription subscription, Incoming envelope, ReadOnlySequence<byte> payload)
    {
        if (payload.Length > MaximumPayloadBytes)
        {
            return "it is larger than 1 MiB";
        }

        if (!subscription.Limit.TryTake())
        {
            return $"more than {MessagesPerSecond} messages a second are arriving";
        }

        byte[] bytes = payload.ToArray();
        if (!Utf8.IsValid(bytes))
        {
            return "it is not UTF-8 text";
        }

        // A payload that was sent from a file may begin with a byte order mark.
        var message = envelope with { Payload = Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF') };
        if (Interlocked.Add(ref waitingBytes, bytes.Length) <= MaximumWaitingBytes
            && waiting.Writer.TryWrite(new(subscription.Handler, message, bytes.Length)))
        {
            return null;
        }

        Interlocked.Add(ref waitingBytes, -bytes.Length);
        return "too many earlier messages are still waiting";
    }

    private void Refuse(string topic, string cause)
    {
        metrics.RefusedMessages.Add(1);
        if (warnings.TryTake())
        {
            logger.MessageRefused(Shorten(topic), Shorten(cause));
        }
    }

    private sealed record Subscription(string Filter, Action<Incoming> Handler, bool AcceptsRetained, RateLimit Limit);

    private sealed record Delivery(Action<Incoming> Handler, Incoming Message, int Bytes);
}
