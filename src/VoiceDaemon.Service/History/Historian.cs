using System.Collections.Concurrent;
using System.Reactive.Disposables;
using System.Reactive.Linq;
using System.Text.Json;
using System.Threading.Channels;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Actions;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.History;

/// <summary>Notes each command and near miss, and then what became of it. Nothing else waits for the disk.</summary>
internal sealed class Historian(
    DaemonSettings settings,
    SiteSession session,
    Sequencer sequencer,
    Recorder recorder,
    Bus bus,
    TimeProvider time,
    ILogger<Historian> logger) : Subscriptions
{
    private const int MostWaiting = 1000;
    private const int MostRecent = 16;

    private readonly Channel<HistoryEntry> waiting = Channel.CreateBounded<HistoryEntry>(MostWaiting);
    private readonly ConcurrentQueue<Guid> recent = new();
    private Task saving = Task.CompletedTask;
    private string? context;
    private Guid latest;
    private Guid? asked;

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        waiting.Writer.TryComplete();
        await saving;
    }

    protected override IEnumerable<IDisposable> Subscribe()
    {
        saving = SaveAsync(new HistoryFolder(settings));
        bus.Outbox.Settled += NoteDelivery;
        recorder.Saved += NoteAudio;
        return
        [
            // A command may change the context, and is filed under the one in which it was heard.
            session.States.Buffer(count: 2, skip: 1).Subscribe(states => context = states[0].Context),
            session.Effects.Subscribe(Follow),
            sequencer.Fates.Subscribe(each => Note(each.Id, each.Fate)),
            Disposable.Create(() => bus.Outbox.Settled -= NoteDelivery),
        ];
    }

    /// <summary>The other reasons are those of talk that resembles no command, whose words are nobody's business.</summary>
    private static bool IsKept(RecognitionResult heard) => heard.Reason is null or RejectionReason.LowConfidence
        or RejectionReason.Ambiguous or RejectionReason.OutOfRange or RejectionReason.Incomplete or RejectionReason.InsideSpeech
        or RejectionReason.NotAwake;

    private void Follow(Effect effect)
    {
        switch (effect)
        {
            case Receipt { Utterance: var heard, Objection: var objection } when IsKept(heard):
                Add(heard, objection == SiteReason.Unconfirmed ? null : objection);
                break;
            case Dropped(var heard, var isExpired) when IsKept(heard):
                Add(heard, objection: null);
                Note(heard.Id, isExpired ? Fate.Expired : Fate.Overtaken);
                break;
            case Prompt { IsQuestion: true } when asked is null:
                Note((asked = latest).Value, Fate.Asked);
                break;
            case Prompt { Kind: PromptKind.Cancelled or PromptKind.TooMany or PromptKind.TimedOut } end when asked is { } id:
                Note(id, end.Kind == PromptKind.TimedOut ? Fate.TimedOut : Fate.Cancelled);
                asked = null;
                break;
            case Outcome { Result.Accepted: true } when asked is { } id:
                Note(id, Fate.Confirmed);
                asked = null;
                break;
        }
    }

    private void Add(RecognitionResult heard, string? objection)
    {
        recent.Enqueue(latest = heard.Id);
        _ = recent.Count > MostRecent && recent.TryDequeue(out _);
        waiting.Writer.TryWrite(new(heard.Id)
        {
            Time = time.GetUtcNow(),
            Text = heard.Text,
            Intent = heard.Intent,
            Slots = heard.Slots.Count == 0 ? null : JsonElement.Parse(heard.Slots.ToJson().ToLine()),
            Reason = heard.Reason ?? objection,
            Confidence = Math.Round(heard.Confidence, 4),
            Threshold = heard.Threshold is { } threshold ? Math.Round(threshold, 4) : null,
            Weakest = heard.Weakest?.Word,
            Competitor = heard.Weakest?.Competitor,
            Context = context,
            Revision = session.State.Outline.Revision,
        });
    }

    /// <summary>Of a command's messages, its own tells of delivery. The loss of any is worth noting.</summary>
    private void NoteDelivery(Guid id, Message message, string fate)
    {
        if (fate != Fate.Delivered || message.Topic == settings.Site.CommandTopic)
        {
            Note(id, fate);
        }
    }

    private void NoteAudio(Guid id, string path)
    {
        if (recent.Contains(id))
        {
            waiting.Writer.TryWrite(new(id) { Audio = path });
        }
    }

    private void Note(Guid id, string fate) => waiting.Writer.TryWrite(new(id) { Fates = [fate] });

    private async Task SaveAsync(HistoryFolder folder)
    {
        bool isFailing = false;
        await foreach (HistoryEntry line in waiting.Reader.ReadAllAsync())
        {
            try
            {
                folder.Append(line);
                isFailing = false;
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                if (!isFailing)
                {
                    logger.HistoryUnsaved(fault.Message);
                }

                isFailing = true;
            }
        }
    }
}
