using System.Text.Json;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Features;
using VoiceDaemon.Features.Coding;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Actions;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Pool.Protocol;

namespace VoiceDaemon.Service.Pool.Workers;

/// <summary>
/// The rest of a satellite's pipeline, for one speech segment. Its session runs on the satellite's stream time, on which all workers
/// agree. One thread uses it at a time.
/// </summary>
internal sealed class RemoteStream
{
    // Half a second, for the soft start of a word and for the network's history.
    private const int LeadInPackets = 9;

    private readonly Offer offer;
    private readonly Func<Repertoire> latest;
    private readonly VerdictMaker verdicts;
    private readonly FrameCodec codec = new();
    private readonly StreamMemory memory;
    private readonly RecognitionStream stream;
    private readonly Action<RecognitionResult> hear;
    private readonly List<Effect> effects = [];
    private Session session;
    private Report previous;
    private FeatureFrames frames;
    private TimeSpan now;
    private int packets;

    /// <param name="acceptance">The report that took the offer.</param>
    public RemoteStream(Offer offer, Report acceptance, Func<Repertoire> latest, VerdictMaker verdicts, TimeSpan promptTimeout)
    {
        (this.offer, previous, this.latest, this.verdicts) = (offer, acceptance, latest, verdicts);
        SiteMemory? left = offer.Memory?.Deserialize(Wire.Default.SiteMemory);
        (memory, now, session) = (left?.Stream ?? new(), TimeSpan.FromSeconds(offer.Start), new(new() { PromptTimeout = promptTimeout }));
        Apply(new GrammarChanged(latest()));
        if (left?.Dialogue is { } dialogue)
        {
            long askedAt = Math.Max(dialogue.AskedAt, (long)(1000 * offer.SpokeUntil));
            Apply(new Recalled(dialogue with { AskedAt = askedAt, Question = offer.DropsQuestion ? [] : dialogue.Question }));
        }

        Apply(new ContextSet(offer.Context ?? session.Context!));
        (stream, hear) = (new RecognitionStream(() => session.Expected!, memory), result => Apply(new Heard(result, now, now)));
    }

    /// <summary>The first half of taking a packet, after which the frames of several streams can be scored together.</summary>
    /// <exception cref="InvalidDataException">The packet is damaged, or one before it was lost.</exception>
    public (RecognitionStream Stream, FeatureFrames Frames) Unpack(Packet packet) => packet.Number == (ushort)packets++
        ? (stream, frames = codec.Decode(packet.Frames.Span))
        : throw new InvalidDataException($"a packet from '{offer.Site}' was lost on the way");

    /// <param name="packet">The one that was last unpacked.</param>
    /// <returns>The report that is due, if one is.</returns>
    public Report? Take(Packet packet)
    {
        bool isLast = packet.Marks.HasFlag(PacketMarks.Last);
        now += TimeSpan.FromSeconds((double)frames.Count / FrontEndOptions.FramesPerSecond);
        Apply(new TalkSet(packet.Marks.HasFlag(PacketMarks.Addressed)));

        // A stream cannot change its model, so a new one waits for the next segment.
        if (latest() is var next && next != session.Repertoire && next.Recognizer.Model == session.Repertoire!.Recognizer.Model)
        {
            Apply(new GrammarChanged(next));
        }

        stream.IsCutOff = packet.Marks.HasFlag(PacketMarks.CutOff);
        stream.FromFeatures.Process(new FeatureBlock(frames, offer.Start, isLast), hear);

        bool endsUtterance = isLast || effects.Exists(effect => effect is Receipt);
        bool endsTurn = endsUtterance || effects.Exists(effect => effect is Prompt);
        if (!endsTurn && packets - previous.Done < Report.Interval)
        {
            return null;
        }

        int settled = endsUtterance ? packets : stream.IsInUtterance ? 0 : packets - LeadInPackets;
        return previous = previous with
        {
            Number = previous.Number + 1,
            Done = packets,
            Settled = Math.Max(previous.Settled, settled),
            Turn = endsTurn ? EndTurn() : null,
        };
    }

    private void Apply(SessionEvent happened)
    {
        (session, var more) = session.Handle(happened, now);
        effects.AddRange(more.AsSpan());
    }

    private Turn EndTurn()
    {
        Site? hermesSite = offer.Hermes == true ? Site.Parse(offer.Site) : null;
        var turn = new Turn(
            session.Context!,
            session.Outline.Language,
            JsonSerializer.SerializeToElement(new SiteMemory(memory, DialogueMemory.Of(session)), Wire.Default.SiteMemory),
            [.. effects.OfType<Outcome>().Select(outcome => verdicts.Make(outcome, session.Repertoire!.Grammar, hermesSite))],
            [.. effects.OfType<Prompt>()],
            session.Question,
            [.. effects.OfType<Receipt>().Select(WireReceipt.Of)]);
        effects.Clear();
        return turn;
    }
}
