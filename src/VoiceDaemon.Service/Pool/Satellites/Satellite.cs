using System.Reactive;
using System.Reactive.Linq;
using System.Text.Json;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Features.Coding;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Pool.Protocol;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Pool.Satellites;

/// <summary>
/// Sends a site's frames to a worker, and relays what that makes of them to the site's session. It has no model and no grammar. All its
/// state changes on the site's queue.
/// </summary>
internal sealed class Satellite(
    DaemonSettings settings, SiteSession session, Timeline timeline, PoolLink link, Bus bus, TimeProvider time, ILogger<Satellite> logger)
    : Subscriptions, ISiteDecoder, IUplinkOwner
{
    private readonly TaskCompletionSource drained = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private ITimer? ticks;
    private volatile AudioRun? latestRun;
    private JsonElement? memory;
    private (string? Context, OpenQuestion? Question) agreed;
    private string? wantedContext;
    private double spokeUntil;
    private bool dropsQuestion, isTicking, isDraining, isUnserved, hasLostSound;

    public Task Ready => link.FirstAttempt;

    public bool NeedsNewRun => false;

    private Uplink Uplink => field ??= new(settings, this, link.Send, time);

    public IObservable<Unit> Decode(AudioRun run) => (latestRun = run).Samples
        .Through(() => RecognitionStream.ToFeatures(Listener.SampleRate, FrameCodec.FrontEnd, () => Uplink.LongestPause))
        .Through(() => new Packer())
        .Do(parcel => Send(parcel with { Start = run.Origin + parcel.Start, IsCutOff = run.IsCutOff(), CapturedAt = timeline.Latest }))
        .Select(_ => Unit.Default);

    public void Send(Parcel parcel) => PostAsync(() =>
    {
        if (!session.State.IsMuted)
        {
            Uplink.Add(parcel, session.State.IsAddressed);
        }
    });

    public async Task DrainAsync()
    {
        await PostAsync(() => isDraining = true);
        await drained.Task;
        if (hasLostSound)
        {
            throw new IOException("some of the input was not decoded by any worker. The warning above says why.");
        }
    }

    public Verdict VerdictOn(Outcome outcome) => outcome is RelayedOutcome relayed ? relayed.Verdict : new(outcome.Result, []);

    Offer IUplinkOwner.Complete(Offer offer) => offer with
    {
        Memory = memory,
        Context = wantedContext,
        SpokeUntil = spokeUntil,
        DropsQuestion = dropsQuestion,
        Hermes = settings.Hermes ? true : null,
    };

    void IUplinkOwner.Learn(Outline outline) => session.Apply(new OutlineChanged(outline));

    void IUplinkOwner.Take(Turn turn, TimeSpan heardAt)
    {
        if (isUnserved)
        {
            logger.Served();
        }

        // A worker of the first version sends no outline.
        if (session.State.Outline.Contexts is [])
        {
            session.Apply(new OutlineChanged(Outline.Unknown with { Language = turn.Language }));
        }

        // A worker knows nothing of the playback, so what it made of an echo is undone here.
        if (turn.Receipts?.Any(receipt => IsEcho(receipt.Result, turn.Verdicts.Any(verdict => verdict.IsUrgent))) == true)
        {
            Restart(wantedContext);
            return;
        }

        (memory, agreed, wantedContext, dropsQuestion, isUnserved) = (turn.Memory, (turn.Context, turn.Question), null, false, false);
        var verdicts = turn.Verdicts.Select(each => each with { Result = each.Result with { Id = each.Id ?? each.Result.Id } });
        var receipts = turn.Receipts?.Select(each => each.ToReceipt()) ?? [];
        Effect[] effects = [.. receipts, .. verdicts.Select(RelayedOutcome.Of), .. turn.Prompts];
        TimeSpan began = turn.Receipts is [var first, ..] ? timeline.When(first.Result.Start) : heardAt;
        session.Apply(
            new Relayed(effects, turn.Context, turn.Question, began, heardAt) { IsEchoCancelled = latestRun?.Echo.IsCancelling == true });
    }

    void IUplinkOwner.Expire(Turn turn)
    {
        foreach (Verdict verdict in turn.Verdicts.Where(verdict => verdict.Result.Accepted))
        {
            bus.Outbox.Lose(verdict.Result.Text, isExpired: true);
        }
    }

    void IUplinkOwner.Lose(double start, double end, string cause)
    {
        if (!isUnserved)
        {
            logger.Unserved(cause, settings.Pool.Name);
        }

        isUnserved = hasLostSound = true;
        var lost = new Outcome(new RecognitionResult { Reason = SiteReason.NoWorker, Start = start, End = end });
        session.Apply(new Relayed([lost], session.State.Context, session.State.Question, time.Now(), time.Now()));
    }

    protected override IEnumerable<IDisposable> Subscribe()
    {
        link.Listen([new PoolTopics(settings.Pool.Name).Site(settings.Site.Name)], (_, payload) =>
        {
            Report report = Wire.Read(payload, Wire.Default.Report);
            return PostAsync(() => Uplink.Receive(report));
        });
        return
        [
            ticks = time.CreateTimer(_ => PostAsync(Uplink.Tick), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan),
            session.States.DistinctUntilChanged(state => (state.Context, state.Question, state.IsMuted)).Subscribe(Follow),
            session.States.DistinctUntilChanged(state => state.IsSpeaking).Subscribe(_ => spokeUntil = timeline.Seconds),
            session.Effects.OfType<UnknownContext>().Subscribe(unknown => Restart(unknown.Name)),
        ];
    }

    /// <summary>Tells the workers of a change that they did not make. Muting also drops the audio, which may be half a command.</summary>
    private void Follow(Session state)
    {
        if (state.IsMuted || (state.Context, state.Question) != agreed)
        {
            dropsQuestion |= state.IsMuted || state.Question != agreed.Question;
            string? context = state.Context == agreed.Context ? wantedContext : state.Context;
            agreed = (state.Context, state.Question);
            Restart(context);
        }
    }

    private bool IsEcho(RecognitionResult heard, bool isUrgent) =>
        latestRun is { } run && run.Echo.IsSpeakers(heard.Start - run.Origin, heard.End - run.Origin, isUrgent) < 0.5;

    private void Restart(string? context)
    {
        wantedContext = context;
        Uplink.Restart(forgetsAudio: session.State.IsMuted);
    }

    private Task PostAsync(Action change) => session.PostAsync(() =>
    {
        change();
        if (isTicking == Uplink.IsIdle)
        {
            TimeSpan interval = (isTicking = !isTicking) ? Uplink.TickInterval : Timeout.InfiniteTimeSpan;
            ticks!.Change(interval, interval);
        }

        if (isDraining && Uplink.IsIdle)
        {
            drained.TrySetResult();
        }
    });

    private sealed record RelayedOutcome(Verdict Verdict) : Outcome(Verdict.Result)
    {
        public static RelayedOutcome Of(Verdict verdict) => new(verdict) { IsUrgent = verdict.IsUrgent };
    }
}
