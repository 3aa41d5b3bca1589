using System.Reactive.Linq;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Service.Actions;
using VoiceDaemon.Service.Dialer;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Operations;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Sites;

/// <summary>Publishes, counts and shows each outcome. Its actions go first, so that the device is told before those who watch.</summary>
internal sealed class Announcer(
    DaemonSettings settings,
    SiteSession session,
    Sequencer sequencer,
    CallWatcher calls,
    Timeline timeline,
    Bus bus,
    Metrics metrics,
    IDisplay display,
    TimeProvider time) : Subscriptions
{
    // A recording runs ahead of the clock: what it said long before an urgent command may have had only milliseconds to leave.
    private static readonly TimeSpan GraceInRecordings = TimeSpan.FromMilliseconds(500);

    public IObservable<Verdict> Verdicts => sequencer.Released;

    protected override IEnumerable<IDisposable> Subscribe() =>
    [
        Verdicts.Subscribe(Announce),
        session.Effects.OfType<Dropped>().Subscribe(dropped => bus.Outbox.Lose(dropped.Result.Text, dropped.IsExpired)),
        session.Effects.OfType<Receipt>().Where(receipt => receipt.Utterance.Words.Count > 0)
            .Subscribe(receipt => metrics.Latency.Record(timeline.Since(receipt.Utterance.End).TotalSeconds)),
    ];

    private void Announce(Verdict verdict)
    {
        if (verdict.IsUrgent)
        {
            bus.Outbox.Overtake(timeline.IsLive ? TimeSpan.Zero : GraceInRecordings);
        }

        var message = Message.For(verdict.Result, settings.Site, time.GetUtcNow() - (time.Now() - verdict.HeardAt));
        foreach (Message each in calls.Admit(verdict).Append(message))
        {
            bus.Post(verdict.Stamp(each));
        }

        metrics.RecordResult(verdict.Result);
        display.ShowResult(verdict.Result, message.Payload);
    }
}
