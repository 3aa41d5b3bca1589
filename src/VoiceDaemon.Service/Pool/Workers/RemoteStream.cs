using System.Text.Json;
using VoiceDaemon.Features;
using VoiceDaemon.Features.Coding;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Actions;
using VoiceDaemon.Service.Dialogue;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Pool.Protocol;

namespace VoiceDaemon.Service.Pool.Workers;

/// <summary>The rest of a satellite's pipeline, for one session: recognition and dialogue. One thread uses it at a time.</summary>
internal sealed class RemoteStream
{
    // Half a second, for the soft start of a word and for the network's history.
    private const int LeadInPackets = 9;

    private readonly Offer offer;
    private readonly Func<Repertoire> latest;
    private readonly ActionSender actions;
    private readonly FrameCodec codec = new();
    private readonly StreamClock clock = new();
    private readonly StreamMemory memory;
    private readonly DialogueMachine machine;
    private readonly RecognitionStream stream;
    private readonly Action<RecognitionResult> hear;
    private readonly List<Verdict> verdicts = [];
    private readonly List<Prompt> prompts = [];
    private Repertoire repertoire;
    private Report previous;
    private bool isAddressed;
    private bool hasHeard;
    private int packets;

    /// <param name="acceptance">The report that took the offer.</param>
    /// <param name="patience">How long a question waits for its answer.</param>
    public RemoteStream(Offer offer, Report acceptance, Func<Repertoire> latest, ActionSender actions, TimeSpan patience)
    {
        (this.offer, previous, this.latest, this.actions, repertoire) = (offer, acceptance, latest, actions, latest());
        SiteMemory? left = offer.Memory?.Deserialize(Wire.Default.SiteMemory);
        (memory, clock.Seconds) = (left?.Stream ?? new(), offer.Start);
        machine = new DialogueMachine(repertoire.Grammar, repertoire.PhoneBook, patience, clock, prompts.Add);
        if (left?.Dialogue is { } dialogue)
        {
            long askedAt = Math.Max(dialogue.AskedAt, StreamClock.Timestamp(offer.SpokeUntil));
            machine.Recall(dialogue with { AskedAt = askedAt, Question = offer.DropsQuestion ? [] : dialogue.Question });
        }

        machine.TryEnter(offer.Context ?? machine.Context);
        (stream, hear) = (new RecognitionStream(Expected, memory), Hear);
    }

    /// <returns>The report that is due, if one is.</returns>
    /// <exception cref="InvalidDataException">The packet is damaged, or one before it was lost.</exception>
    public Report? Take(Packet packet)
    {
        if (packet.Number != (ushort)packets++)
        {
            throw new InvalidDataException($"a packet from '{offer.Site}' was lost on the way");
        }

        FeatureFrames frames = codec.Decode(packet.Frames.Span);
        bool isLast = (packet.Marks & PacketMarks.Last) != 0;
        (isAddressed, hasHeard) = ((packet.Marks & PacketMarks.Addressed) != 0, false);
        clock.Seconds += (double)frames.Count / FrontEndOptions.FramesPerSecond;
        machine.Tick();
        stream.FromFeatures.Process(new FeatureBlock(frames, offer.Start, isLast), hear);

        bool endsUtterance = hasHeard || isLast;
        if (!endsUtterance && prompts.Count == 0 && packets - previous.Done < Report.Interval)
        {
            return null;
        }

        int settled = endsUtterance ? packets : stream.IsInUtterance ? 0 : packets - LeadInPackets;
        return previous = previous with
        {
            Number = previous.Number + 1,
            Done = packets,
            Settled = Math.Max(previous.Settled, settled),
            Turn = endsUtterance || prompts.Count > 0 ? EndTurn() : null,
        };
    }

    private Recognizer Expected()
    {
        if (machine.Awaited is { } replies)
        {
            return repertoire.Answering(replies);
        }

        // A stream cannot change its model, so a new one waits for the next session.
        if (latest() is var next && next != repertoire && next.Recognizer.Model == repertoire.Recognizer.Model)
        {
            repertoire = next;
            machine.Adopt(next.Grammar, next.PhoneBook);
        }

        return repertoire.InContext(machine.Context, isAddressed);
    }

    private void Hear(RecognitionResult heard)
    {
        hasHeard = true;
        if (machine.Hear(heard) is var (result, intent))
        {
            verdicts.Add(intent is null ? new(result, []) : new(result, actions.Prepare(intent, result), result.Id));
        }
    }

    private Turn EndTurn()
    {
        JsonElement left = JsonSerializer.SerializeToElement(new SiteMemory(memory, machine.Remember()), Wire.Default.SiteMemory);
        var turn = new Turn(machine.Context, repertoire.Recognizer.Model.Language, left, [.. verdicts], [.. prompts]);
        verdicts.Clear();
        prompts.Clear();
        return turn;
    }

    /// <summary>Milliseconds into the satellite's stream, on which all workers agree.</summary>
    private sealed class StreamClock : TimeProvider
    {
        public double Seconds { get; set; }

        public override long TimestampFrequency => 1000;

        public static long Timestamp(double seconds) => (long)(1000 * seconds);

        public override long GetTimestamp() => Timestamp(Seconds);
    }
}
