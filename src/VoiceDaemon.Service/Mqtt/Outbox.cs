using Microsoft.Extensions.Logging;
using VoiceDaemon.Service.Operations;

namespace VoiceDaemon.Service.Mqtt;

/// <summary>The messages that the broker does not have yet, in order, each for a limited time. Any thread adds, and one takes.</summary>
internal sealed class Outbox(TimeSpan expiry, Metrics metrics, TimeProvider time, ILogger logger)
{
    public const int Capacity = 1000;

    // It is also the lock.
    private readonly List<Entry> waiting = [];
    private int failures;

    /// <summary>The commands that were lost, other than to an urgent one.</summary>
    public int Failures => Volatile.Read(ref failures);

    /// <summary>What became of each message that has a command's id. It is raised on any thread.</summary>
    public event Action<Guid, Message, string>? Settled;

    public void Add(Message message)
    {
        lock (waiting)
        {
            if (waiting.Count < Capacity)
            {
                waiting.Add(new(message, (message.HeardAt ?? time.Now()) + expiry));
                return;
            }
        }

        Lose(message, "too many messages are waiting for the broker");
    }

    /// <summary>Makes way for an urgent command: the other commands that are waiting now are dropped, unless they leave in time.</summary>
    public void Overtake(TimeSpan grace)
    {
        lock (waiting)
        {
            TimeSpan deadline = time.Now() + grace;
            foreach (Entry entry in waiting.Where(entry => entry.Message is { IsCommand: true, IsUrgent: false } && entry.Due > deadline))
            {
                (entry.Due, entry.IsOvertaken) = (deadline, true);
            }
        }
    }

    /// <summary>Drops what has expired, and gives the next message. It stays until it is removed or expires.</summary>
    public (Message Message, TimeSpan TimeLeft)? Peek()
    {
        lock (waiting)
        {
            TimeSpan now = time.Now();
            foreach (Entry late in waiting.FindAll(entry => entry.Due <= now && entry.Message.IsCommand))
            {
                Lose(late.Message.Text, isExpired: !late.IsOvertaken);
                Settle(late.Message, late.IsOvertaken ? Fate.Overtaken : Fate.Expired);
            }

            waiting.RemoveAll(entry => entry.Due <= now);
            Entry? command = waiting.Find(entry => entry.Message.IsCommand);
            return (command is { Message.IsUrgent: true } ? command : waiting.FirstOrDefault()) is { } next
                ? (next.Message, next.Due - now)
                : null;
        }
    }

    public void Deliver(Message message)
    {
        Remove(message);
        Settle(message, Fate.Delivered);
    }

    public void Remove(Message message)
    {
        lock (waiting)
        {
            waiting.Remove(waiting.Find(entry => ReferenceEquals(entry.Message, message))!);
        }
    }

    /// <summary>Gives up on a message, whether or not it is waiting.</summary>
    public void Lose(Message message, string cause)
    {
        Remove(message);
        if (message.IsCommand)
        {
            Account(message.Text, cause, isFailure: true);
            Settle(message, Fate.Lost);
        }
    }

    /// <summary>Accounts for a command that is too old, or else that an urgent one has overtaken.</summary>
    public void Lose(string text, bool isExpired) => Account(
        text,
        isExpired
            ? FormattableString.Invariant($"it expired after {expiry.TotalSeconds} s without reaching the broker")
            : "an urgent command came after it",
        isFailure: isExpired);

    private void Settle(Message message, string fate)
    {
        if (message is { IsCommand: true, Id: { } id })
        {
            Settled?.Invoke(id, message, fate);
        }
    }

    private void Account(string text, string cause, bool isFailure)
    {
        Interlocked.Add(ref failures, isFailure ? 1 : 0);
        metrics.LostCommands.Add(1);
        logger.CommandLost(text, cause);
    }

    private sealed class Entry(Message message, TimeSpan due)
    {
        public Message Message => message;

        public TimeSpan Due { get; set; } = due;

        public bool IsOvertaken { get; set; }
    }
}
