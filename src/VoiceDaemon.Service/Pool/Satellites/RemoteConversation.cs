using System.Reactive.Linq;
using System.Reactive.Subjects;
using System.Text.Json;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Dialogue;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.Service.Operations;
using VoiceDaemon.Service.Pool.Protocol;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Pool.Satellites;

/// <summary>
/// A satellite's side of its dialogue: the memory between workers, the switches and the speaker. Audio, reports, MQTT and the clock each
/// come on their own thread, and take turns here. Observers are called during a turn, so they must not block.
/// </summary>
internal sealed class RemoteConversation : IConversation, IUplinkOwner, IDisposable
{
    private readonly Lock turn = new();
    private readonly Subject<Verdict> verdicts = new();
    private readonly Subject<Prompt> prompts = new();
    private readonly BehaviorSubject<(string? Context, bool IsMuted)> states = new(default);
    private readonly string pool;
    private readonly Speaker speaker;
    private readonly Prompter prompter;
    private readonly Metrics metrics;
    private readonly ILogger logger;
    private readonly Uplink uplink;
    private readonly ITimer ticks;
    private readonly Switches switches;
    private TaskCompletionSource? drained;
    private JsonElement? memory;
    private string? context;
    private string? wantedContext;
    private double spokeUntil;
    private bool dropsQuestion;
    private bool isTicking;
    private bool isUnserved;

    public RemoteConversation(DaemonSettings settings, PoolLink link, Speaker speaker, Metrics metrics, TimeProvider time, ILogger logger)
    {
        (pool, this.speaker, this.metrics, this.logger) = (settings.Pool.Name, speaker, metrics, logger);
        switches = new Switches(settings, time, () => SetTalking(false));
        Gate = new AudioGate(InputService.SampleRate, time) { IsShut = switches.IsDeaf };
        prompter = new Prompter(prompts, speaker, Gate, Change, SetPlaying);
        uplink = new Uplink(settings, this, link.Send, time);
        ticks = time.CreateTimer(_ => Change(uplink.Tick), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        link.Listen(
            [new PoolTopics(pool).Site(settings.Site.Name)],
            (_, payload) => Change(() => uplink.Receive(Wire.Read(payload, Wire.Default.Report))));
    }

    public IObservable<Verdict> Verdicts => verdicts;

    public IObservable<Prompt> Prompts => prompts;

    /// <summary>Only a worker knows the grammar's contexts, so none is shown before one has spoken.</summary>
    public IObservable<string> Contexts =>
        states.Where(state => state.Context is not null).Select(state => state.Context!).DistinctUntilChanged();

    public IObservable<bool> Mutes => states.Select(state => state.IsMuted).DistinctUntilChanged();

    public AudioGate Gate { get; }

    public TimeSpan LongestPause => uplink.LongestPause;

    public void Hear(Parcel parcel) => Change(() =>
    {
        if (!switches.IsMuted)
        {
            uplink.Add(parcel, switches.IsAddressed);
        }
    });

    /// <summary>Drops the audio that has led to nothing yet, since it may be the first half of a longer command.</summary>
    public void Forget() => Change(() => uplink.Restart(forgetsAudio: true));

    /// <summary>Ends when all that was heard has been decoded or has expired.</summary>
    public Task DrainAsync()
    {
        Change(() => drained = new(TaskCreationOptions.RunContinuationsAsynchronously));
        return drained!.Task;
    }

    public void Enter(string context) => Change(() =>
    {
        wantedContext = context;
        uplink.Restart();
    });

    public void SetMuted(bool value) => Change(() =>
    {
        switches.IsMuted = value;
        if (value)
        {
            dropsQuestion = true;
            uplink.Restart(forgetsAudio: true);
        }
    });

    public void SetTalking(bool value) => Change(() => switches.SetTalking(value));

    public void Dispose()
    {
        ticks.Dispose();
        switches.Dispose();
    }

    Offer IUplinkOwner.Complete(Offer offer) =>
        offer with { Memory = memory, Context = wantedContext, SpokeUntil = spokeUntil, DropsQuestion = dropsQuestion };

    void IUplinkOwner.Take(Turn next)
    {
        if (isUnserved)
        {
            logger.Served();
        }

        (memory, context, wantedContext, dropsQuestion, isUnserved) = (next.Memory, next.Context, null, false, false);
        speaker.Language = next.Language;
        foreach (Verdict verdict in next.Verdicts)
        {
            verdicts.OnNext(verdict);
        }

        foreach (Prompt prompt in next.Prompts)
        {
            prompter.Say(prompt);
        }
    }

    void IUplinkOwner.Expire(Turn late)
    {
        foreach (Verdict verdict in late.Verdicts.Where(verdict => verdict.Result.Accepted))
        {
            metrics.LostCommands.Increment();
            logger.CommandLost(verdict.Result.Text, "its worker answered after it had expired");
        }
    }

    void IUplinkOwner.Lose(double start, double end, string cause)
    {
        if (!isUnserved)
        {
            logger.Unserved(cause, pool);
        }

        isUnserved = true;
        verdicts.OnNext(new(new RecognitionResult { Reason = Outcome.NoWorker, Start = start, End = end }, []));
    }

    private void SetPlaying(bool value) => spokeUntil = value ? spokeUntil : metrics.AudioSeconds;

    /// <summary>Makes one change, and brings all that follows from it up to date.</summary>
    private void Change(Action change)
    {
        lock (turn)
        {
            change();
            Gate.IsShut = switches.IsDeaf;
            states.OnNext((context, switches.IsMuted));
            if (isTicking == uplink.IsIdle)
            {
                isTicking = !isTicking;
                TimeSpan interval = isTicking ? Uplink.TickInterval : Timeout.InfiniteTimeSpan;
                ticks.Change(interval, interval);
            }

            if (uplink.IsIdle)
            {
                drained?.TrySetResult();
            }
        }
    }
}
