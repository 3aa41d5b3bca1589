using System.Reactive.Linq;
using System.Reactive.Subjects;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Sites;

/// <summary>
/// A site's one owner. The pipeline, MQTT, timers, the speaker, the console and the compiler all post to its serial queue, and only there
/// does its state change. Any thread may subscribe. Observers are called on the queue with immutable values, and must not block.
/// </summary>
internal sealed class SiteSession : IDisposable
{
    private readonly TaskFactory queue = new(new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler);
    private readonly Subject<Effect> effects = new();
    private readonly BehaviorSubject<Session> states;
    private readonly TimeProvider time;
    private readonly ITimer deadline;

    public SiteSession(DaemonSettings settings, TimeProvider time)
    {
        (this.time, states) = (time, new(new Session(settings.ToSessionOptions())));
        deadline = time.CreateTimer(_ => PostAsync(new Tick()), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public Session State => states.Value;

    /// <summary>The present state, and then each later one.</summary>
    public IObservable<Session> States => states.AsObservable();

    public IObservable<Effect> Effects => effects.AsObservable();

    public Task<Reaction> PostAsync(SessionEvent happened) => queue.StartNew(() => Apply(happened));

    /// <summary>For other state of the site that changes in step with the session.</summary>
    public Task PostAsync(Action change) => queue.StartNew(change);

    /// <summary>Posts, and waits. The queue does no I/O, so that is brief.</summary>
    public Reaction Send(SessionEvent happened) => PostAsync(happened).GetAwaiter().GetResult();

    /// <summary>Call it only on the queue.</summary>
    public Reaction Apply(SessionEvent happened)
    {
        TimeSpan now = time.Now();
        Reaction reaction = State.Handle(happened, now);

        // Timers count whole milliseconds, and one that was rounded down would wake too early to act.
        double wait = reaction.Session.Deadline - now is { } left ? Math.Ceiling(left.TotalMilliseconds) : Timeout.Infinite;
        deadline.Change(TimeSpan.FromMilliseconds(wait), Timeout.InfiniteTimeSpan);
        states.OnNext(reaction.Session);
        foreach (Effect effect in reaction.Effects)
        {
            effects.OnNext(effect);
        }

        return reaction;
    }

    public void Dispose() => deadline.Dispose();
}
