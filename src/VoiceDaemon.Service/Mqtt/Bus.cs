using System.Threading.Channels;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Service.Operations;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Mqtt;

/// <summary>
/// MQTT as the rest of the daemon sees it. Any thread may call, no call waits for the network, and what is asked for here outlives
/// each connection that the <see cref="Publisher"/> makes.
/// </summary>
internal sealed class Bus(DaemonSettings settings, Metrics metrics, TimeProvider time, ILogger<Bus> logger)
{
    private readonly Channel<bool> doorbell = Channel.CreateBounded<bool>(1);
    private readonly TaskCompletionSource firstAttempt = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource started = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile string status = Status.Online;

    public Outbox Outbox { get; } = new(settings.CommandExpiry, metrics, time, logger);

    public Inbox Inbox { get; } = new(metrics, time, logger);

    public RetainedState State { get; } = new();

    /// <summary>What the status topic says while there is a connection: one of <see cref="Status"/>.</summary>
    public string CurrentStatus
    {
        get => status;
        set
        {
            status = value;
            Ring();
        }
    }

    /// <summary>Set once a recording has been heard to its end. Whoever played it is told by the exit code if not all arrived.</summary>
    public bool ExpectsDelivery { get; set; }

    public Task Started => started.Task;

    /// <summary>Lets the publisher connect and show the status. The task ends when its first attempt has succeeded or failed.</summary>
    public Task GoOnlineAsync()
    {
        started.TrySetResult();
        return firstAttempt.Task;
    }

    /// <summary>Queues a message. State is published again on each new connection; all else expires.</summary>
    public void Post(Message message)
    {
        if (!Site.IsTopic(message.Topic))
        {
            // A broker hangs up on such a message, which would cost the commands behind it their time.
            Outbox.Lose(message, "its topic is empty or too long, or holds a wildcard or a control character");
        }
        else if (message.IsState)
        {
            State.Set(message);
        }
        else
        {
            Outbox.Add(message);
        }

        Ring();
    }

    /// <summary>
    /// Handlers run one at a time, in the order of arrival. To refuse a message, a handler throws an exception whose message gives the
    /// cause; it is logged. Subscriptions made before <see cref="GoOnlineAsync"/> are in force before the status is shown.
    /// </summary>
    /// <param name="acceptRetained">Whether to take what the broker stored earlier, which it sends again on every connection.</param>
    public void Subscribe(string topicFilter, Action<Incoming> handler, bool acceptRetained = false)
    {
        Inbox.Subscribe(topicFilter, handler, acceptRetained);
        Ring();
    }

    public void EndAttempt() => firstAttempt.TrySetResult();

    /// <summary>Tells the publisher that there may be work. Rings that it has not answered yet count as one.</summary>
    public void Ring() => doorbell.Writer.TryWrite(true);

    public void ForgetRing() => doorbell.Reader.TryRead(out _);

    public Task WaitForRingAsync(CancellationToken cancellation) => doorbell.Reader.ReadAsync(cancellation).AsTask();
}
