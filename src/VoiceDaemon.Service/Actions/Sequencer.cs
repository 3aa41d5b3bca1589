using System.Reactive.Linq;
using System.Reactive.Subjects;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Language.Grammars.Actions;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Actions;

/// <summary>
/// Lets each command, and each of its actions, go when the device has answered the one before it. Commands that were said in one run make
/// a sequence, of which a failure drops the rest. It works on the site's queue, to which its awaits return.
/// </summary>
internal sealed class Sequencer(
    DaemonSettings settings, SiteSession session, ISiteDecoder decoder, Bus bus, TimeProvider time, ILogger<Sequencer> logger)
    : Subscriptions, IDisposable
{
    // Seconds from one command to the next of the same sequence, as long as a conjunction may be waited for.
    private const double LongestGap = 1.5;

    private readonly Subject<Verdict> released = new();
    private readonly Subject<(Guid, string)> fates = new();
    private readonly Subject<Incoming> replies = new();
    private readonly HashSet<string> replyTopics = [];
    private CancellationTokenSource calledOff = new();
    private Task<bool> sequence = Task.FromResult(true);
    private double sequenceEnd;

    /// <summary>Each verdict when its turn has come, with the actions that need not wait.</summary>
    public IObservable<Verdict> Released => released.AsObservable();

    public IObservable<(Guid Id, string Fate)> Fates => fates.AsObservable();

    /// <summary>A recording's last commands are seen to their end.</summary>
    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await (bus.ExpectsDelivery ? sequence : session.PostAsync(CallOff));
        await base.StopAsync(cancellationToken);
    }

    public void Dispose() => calledOff.Dispose();

    /// <summary>Publishes and says how a step went. Call it on the site's queue.</summary>
    /// <param name="reply">Null if none came.</param>
    /// <returns>Whether it succeeded.</returns>
    public bool Conclude(RecognitionResult command, int step, DeviceReply? reply, AwaitedReply? awaited = null)
    {
        var (fate, remark) = reply is null ? (Fate.NoAnswer, awaited?.NoAnswer ?? session.State.Outline.Remarks?.NoAnswer)
            : reply.IsSuccess ? (Fate.Success, awaited?.Success ?? reply.Message)
            : (Fate.Failure, awaited?.Failure ?? (reply.Message == "" ? session.State.Outline.Remarks?.Failed : reply.Message));
        Say(fate == Fate.Success ? PromptKind.Response : PromptKind.Failed, remark?.Replace(AwaitedReply.Gap, reply?.Message), command);
        return Report(command, step, fate, reply?.Message ?? "");
    }

    protected override IEnumerable<IDisposable> Subscribe() =>
    [
        session.Effects.OfType<Outcome>().Subscribe(outcome => Take(decoder.VerdictOn(outcome) with { HeardAt = outcome.HeardAt })),
        session.States.Select(state => state.IsMuted).DistinctUntilChanged().Where(isMuted => isMuted).Subscribe(_ => CallOff()),
    ];

    private void CallOff() => Interlocked.Exchange(ref calledOff, new()).Cancel();

    private void Take(Verdict verdict)
    {
        if (!verdict.Result.Accepted)
        {
            released.OnNext(verdict);
            return;
        }

        if (verdict.IsUrgent)
        {
            CallOff();
        }

        // A typed command has no times.
        bool follows = !verdict.IsUrgent && verdict.Result.End > 0 && sequenceEnd > 0 && verdict.Result.Start - sequenceEnd < LongestGap;
        sequenceEnd = verdict.Result.End;
        sequence = CarryOutAsync(verdict, follows ? sequence : Task.FromResult(true), calledOff.Token);
    }

    /// <returns>Whether the sequence may go on.</returns>
    private async Task<bool> CarryOutAsync(Verdict verdict, Task<bool> before, CancellationToken stop)
    {
        bool waits = !before.IsCompleted;
        if (!await before || stop.IsCancellationRequested)
        {
            logger.CommandLost(verdict.Result.Text, "a step before it failed, or was called off");
            return Report(verdict.Result, step: 1, Fate.Dropped, "");
        }

        Message[] actions = [.. verdict.Actions.Select((action, index) => Await(verdict, action, index + 1))];
        int atOnce = Array.FindIndex(actions, action => action.Reply is not null) is >= 0 and var first ? first + 1 : actions.Length;
        released.OnNext(verdict with { Actions = actions[..atOnce], HeardAt = waits ? time.Now() : verdict.HeardAt });
        for (int step = 1; step <= actions.Length; step++)
        {
            if (step > atOnce)
            {
                bus.Post(actions[step - 1] with { HeardAt = time.Now() });
            }

            if (actions[step - 1].Reply is not null && !await SucceedsAsync(verdict.Result, actions[step - 1], step, stop))
            {
                return false;
            }
        }

        Say(PromptKind.Response, verdict.Response, verdict.Result);
        return true;
    }

    /// <summary>Gives an action the settings' reply unless it has its own, and listens for that before it is sent.</summary>
    private Message Await(Verdict verdict, Message action, int step)
    {
        bool isOrdinary = !verdict.IsUrgent && (verdict.Telephone == TelephoneAction.None || step < verdict.Actions.Count);
        AwaitedReply? reply = action.Reply ?? (isOrdinary && settings.ReplyTopic is { } topic ? new(topic) : null);
        if (reply is not null && replyTopics.Add(reply.Topic))
        {
            bus.Subscribe(reply.Topic, answer => session.PostAsync(() => replies.OnNext(answer)));
        }

        return verdict.Stamp(action) with { Reply = reply, Correlation = FormattableString.Invariant($"{verdict.Result.Id}/{step}") };
    }

    private async Task<bool> SucceedsAsync(RecognitionResult command, Message action, int step, CancellationToken stop)
    {
        var (awaited, answer) = (action.Reply!, new TaskCompletionSource<DeviceReply?>());
        using (replies.Select(reply => DeviceReply.Read(reply, action)).Where(reply => reply is not null).Take(1)
            .Subscribe(answer.SetResult))
        {
            await Task.WhenAny(answer.Task.WaitAsync(awaited.Timeout ?? settings.ReplyTimeout, time, stop));
        }

        return stop.IsCancellationRequested
            ? Report(command, step, Fate.Dropped, "")
            : Conclude(command, step, answer.Task.IsCompleted ? answer.Task.Result : null, awaited);
    }

    private void Say(string kind, string? text, RecognitionResult command)
    {
        if (!string.IsNullOrWhiteSpace(text))
        {
            session.PostAsync(new Remarked(new(kind, text, command.Intent!, command.Slots)));
        }
    }

    private bool Report(RecognitionResult command, int step, string fate, string message)
    {
        JsonObject json = new() { ["id"] = command.Id, ["intent"] = command.Intent, ["text"] = command.Text, ["step"] = step };
        (json["outcome"], json["message"], json["site"]) = (fate, message, settings.Site.Name);
        bus.Post(Message.Event(settings.Site.Topic("result"), json.ToLine()) with { QualityOfService = 1 });
        fates.OnNext((command.Id, fate));
        return fate == Fate.Success;
    }
}
