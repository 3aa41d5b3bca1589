using System.Runtime.CompilerServices;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MQTTnet;
using VoiceDaemon.Service.Operations;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Mqtt;

/// <summary>The one loop that talks to the broker: connect, show the status, deliver the outbox, and start over on a fault.</summary>
internal sealed class Publisher(
    DaemonSettings settings, Bus bus, Vitals vitals, Metrics metrics, TimeProvider time, ILogger<Publisher> logger) : BackgroundService
{
    private static readonly TimeSpan ShortestPause = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan AnswerTime = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan FarewellTime = TimeSpan.FromSeconds(5);

    private readonly Connector connector = new(settings, leavesWill: true);
    private readonly Outbox outbox = bus.Outbox;
    private readonly TaskCompletionSource drained = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile bool isDraining;
    private int failures;
    private string? lastFault;
    private BrokerLimits lastLimits = BrokerLimits.None;

    public bool HasConnected { get; private set; }

    /// <summary>Waits until each message is delivered or expired, then says "offline".</summary>
    /// <exception cref="IOException">Delivery was expected, and failed.</exception>
    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        isDraining = true;
        if (outbox.Peek() is not null)
        {
            await Attempt(drained.Task.WaitAsync(settings.CommandExpiry, time, cancellationToken));
        }

        await base.StopAsync(cancellationToken);
        while (outbox.Peek() is var (message, _))
        {
            outbox.Lose(message, "the daemon stopped before it reached the broker");
        }

        if (bus.ExpectsDelivery && (!HasConnected || outbox.Failures > 0))
        {
            throw new IOException(HasConnected
                ? $"{settings.Destination} did not get {outbox.Failures} of the commands. The warnings above say why."
                : $"could not connect to {settings.Destination}. See the warning above, or leave out --broker for the embedded one.");
        }
    }

    internal static TimeSpan PauseAfter(int failures) =>
        TimeSpan.FromSeconds(Math.Min(ShortestPause.TotalSeconds * Math.Pow(2, failures - 1), LongestPause.TotalSeconds));

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await bus.Started.WaitAsync(stoppingToken);
        _ = bus.Inbox.DispatchAsync(stoppingToken);
        while (true)
        {
            await UseOneConnectionAsync(stoppingToken);
            bus.EndAttempt();
            await PauseAsync(stoppingToken);
        }
    }

    /// <summary>Awaits a task whose failure or time-out changes nothing.</summary>
    private static ConfiguredTaskAwaitable Attempt(Task task) => task.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private async Task UseOneConnectionAsync(CancellationToken stopping)
    {
        BrokerConnection? connection = null;
        try
        {
            using (var deadline = new Deadline(AnswerTime, time, stopping))
            {
                IMqttClient client = await connector.ConnectAsync(deadline.Token);
                connection = new BrokerConnection(client, connector.Limits, settings.Site, bus, logger);
            }

            ReportLimits();
            await WithinAsync(AnswerTime, connection.CatchUpAsync, stopping);
            metrics.BrokerReconnects.Add(HasConnected ? 1 : 0);
            (HasConnected, vitals.IsConnected, failures, lastFault) = (true, true, 0, null);
            logger.Connected(settings.Destination, settings.Site.CommandTopic, connection.IsVersion5 ? "" : ", with MQTT 3.1.1");
            bus.EndAttempt();
            await ServeAsync(connection, stopping);
        }
        catch when (stopping.IsCancellationRequested)
        {
            // If this fails too, the will says the same.
            if (connection is not null)
            {
                await Attempt(WithinAsync(FarewellTime, connection.CloseAsync, CancellationToken.None));
            }
        }
        catch (Exception exception)
        {
            // Whatever a broker or the network does, the answer is a new connection.
            vitals.IsConnected = false;
            Report(BrokerException.From(exception));
        }
        finally
        {
            connection?.Dispose();
        }
    }

    private async Task ServeAsync(BrokerConnection connection, CancellationToken stopping)
    {
        while (connection.IsOpen)
        {
            await WithinAsync(AnswerTime, connection.CatchUpAsync, stopping);
            if (Next() is (var message, var timeLeft))
            {
                await WithinAsync(timeLeft, deadline => DeliverAsync(connection, message, deadline), stopping);
            }
            else
            {
                await bus.WaitForRingAsync(stopping);
            }
        }

        throw new IOException("the connection was closed");
    }

    private async Task DeliverAsync(BrokerConnection connection, Message message, CancellationToken deadline)
    {
        if (message.IsCommand)
        {
            // A frozen broker's kernel still accepts bytes, which the broker would publish whenever it thaws.
            await connection.PingAsync(deadline);

            // The subscription for its reply may be newer than the last look.
            await connection.CatchUpAsync(deadline);
        }

        // Meanwhile it may have been overtaken, or have expired although the deadline's timer is late.
        if (outbox.Peek() is not var (next, timeLeft) || !ReferenceEquals(next, message))
        {
            return;
        }

        MqttClientPublishResult result;
        try
        {
            result = await connection.PublishAsync(message, timeLeft, deadline);
        }
        catch when (message.QualityOfService == 2)
        {
            // QoS 2 is exactly once only within one session (MQTT 5, section 4.3.3), and the next connection begins another.
            outbox.Lose(message, "the broker did not confirm it; it may have arrived, and at QoS 2 it is not sent twice");
            throw;
        }

        if (result.IsSuccess)
        {
            outbox.Deliver(message);
            logger.Published(message.Topic, message.Payload);
        }
        else
        {
            outbox.Lose(message, $"the broker refused it: {result.ReasonCode}");
        }
    }

    // The pause is cut short while a message waits, so that a broker that is back gets it in time.
    private async Task PauseAsync(CancellationToken stopping)
    {
        using var pause = new Deadline(PauseAfter(++failures), time, stopping);
        await Task.Delay(ShortestPause, time, stopping);
        bus.ForgetRing();
        if (Next() is null)
        {
            await Attempt(bus.WaitForRingAsync(pause.Token));
            stopping.ThrowIfCancellationRequested();
        }
    }

    private (Message Message, TimeSpan TimeLeft)? Next()
    {
        var next = outbox.Peek();
        if (isDraining && next is null)
        {
            drained.TrySetResult();
        }

        return next;
    }

    // An outage is logged once for each cause, not once for each attempt.
    private void Report(BrokerException fault)
    {
        if (fault.Message != lastFault)
        {
            logger.BrokerUnreachable(settings.Destination, lastFault = fault.Message, fault.Remedy);
        }
    }

    private void ReportLimits()
    {
        if (connector.Limits != lastLimits && (lastLimits = connector.Limits) != BrokerLimits.None)
        {
            logger.BrokerLimited(settings.Destination, lastLimits);
        }
    }

    private async Task WithinAsync(TimeSpan limit, Func<CancellationToken, Task> step, CancellationToken stopping)
    {
        using var deadline = new Deadline(limit, time, stopping);
        await step(deadline.Token);
    }
}
