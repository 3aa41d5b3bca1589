using System.Text.Json.Nodes;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Features;
using VoiceDaemon.Features.Coding;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Actions;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Operations;
using VoiceDaemon.Service.Pool.Protocol;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Pool.Workers;

/// <summary>Takes satellites' offers for as long as it keeps up, and gives each session's packets to its lane.</summary>
internal sealed class Worker(
    DaemonSettings settings,
    ActiveGrammar grammars,
    VerdictMaker verdicts,
    PoolLink link,
    Bus bus,
    Vitals vitals,
    Metrics metrics,
    TimeProvider time,
    ILogger<Worker> logger) : IHostedService, IDisposable
{
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(5);

    private readonly string id = Random.Shared.GetHexString(8, lowercase: true);
    private readonly PoolTopics topics = new(settings.Pool.Name);
    private readonly RateLimit complaints = new(perSecond: 0.1, burst: 1, time);

    // It is also the lock.
    private readonly Dictionary<long, Segment> sessions = [];
    private Lane<Delivery>[] lanes = [];
    private ITimer? sweeps;
    private long refused;

    public TimeSpan Lag => lanes.Select(lane => lane.Lag).DefaultIfEmpty().Max();

    private string? Unfitness => grammars.Recognizer.Model.FrontEnd is var own && own != FrameCodec.FrontEnd
        ? $"its model's front end is '{own}', and satellites send '{FrameCodec.FrontEnd}'"
        : null;

    public Task StartAsync(CancellationToken cancellationToken)
    {
        if (Unfitness is { } cause)
        {
            throw new InvalidDataException($"this cannot be a worker: {cause}. Use a shipped model, or one adapted from it.");
        }

        lanes = [.. Enumerable.Range(0, Environment.ProcessorCount).Select(_ => new Lane<Delivery>(Decode, time))];

        // The embedded broker has no shared subscriptions. There, every worker answers, and the satellite takes the first.
        link.Listen([topics.Worker(id), settings.Broker is null ? topics.Offers : topics.SharedOffers], Receive);
        sweeps = time.CreateTimer(_ => Sweep(), null, LongestSilence, LongestSilence);
        logger.Working(settings.Pool.Name, id);
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public void Dispose()
    {
        sweeps?.Dispose();
        Array.ForEach(lanes, lane => lane.Dispose());
    }

    private Task Receive(string topic, byte[] payload)
    {
        lock (sessions)
        {
            if (topic == topics.Offers)
            {
                Consider(Wire.Read(payload, Wire.Default.Offer));
            }
            else
            {
                Route(Packet.Read(payload));
            }
        }

        return Task.CompletedTask;
    }

    private void Consider(Offer offer)
    {
        string siteTopic = topics.Site(Site.Parse(offer.Site).Name);
        var lane = Lane<Delivery>.Choose(lanes, load: each => sessions.Values.Count(session => session.Lane == each));
        string? refusal = sessions.Count >= settings.WorkerStreams ? "it has as many streams as worker_streams allows"
            : lane is null ? "its decoding has fallen behind"
            : Unfitness;
        var report = new Report(Wire.Version, offer.Session, id, Number: 0, Refusal: refusal);
        if (refusal is not null)
        {
            Complain(refusal);
            link.Send(siteTopic, Wire.Write(report));
            return;
        }

        var stream = new Lazy<RemoteStream>(() => new(offer, report, () => grammars.Repertoire, verdicts, settings.PromptTimeout));
        sessions.TryAdd(offer.Session, new(lane!, siteTopic, stream) { HeardAt = time.GetTimestamp() });
        vitals.WorkerStreams = sessions.Count;
        var (pause, outline) = (grammars.Recognizer.LongestPause.TotalSeconds, grammars.Repertoire.Outline);
        link.Send(siteTopic, Wire.Write(report with { LongestPause = pause, Outline = outline }));
    }

    private void Complain(string cause)
    {
        metrics.ShedOffers.Add(1);
        long total = ++refused;
        if (complaints.TryTake())
        {
            logger.Shedding(cause, total);
            JsonObject json = new() { ["worker"] = id, ["cause"] = cause, ["streams"] = sessions.Count, ["refused"] = total };
            bus.Post(Message.Event(settings.Site.Topic("overload"), json.ToLine()));
        }
    }

    private void Route(Packet packet)
    {
        if ((packet.Marks & PacketMarks.Cancel) != 0)
        {
            Close(packet.Session);
        }
        else if (sessions.TryGetValue(packet.Session, out Segment? session))
        {
            session.HeardAt = time.GetTimestamp();
            session.Lane.Add(packet.Session, new(session, packet));
        }
    }

    private void Decode(List<Delivery> deliveries)
    {
        List<(RecognitionStream, FeatureFrames)> unpacked = [];
        ForEachOpen(deliveries, each => unpacked.Add(each.Session.Stream.Value.Unpack(each.Packet)));
        RecognitionStream.Expect(unpacked);
        ForEachOpen(deliveries, Take);
    }

    private void Take(Delivery delivery)
    {
        (Segment session, Packet packet) = delivery;
        Report? report = session.Stream.Value.Take(packet);

        // Before the report, at which the satellite may offer its next segment.
        if ((packet.Marks & PacketMarks.Last) != 0)
        {
            Close(packet.Session);
        }

        if (report is not null)
        {
            link.Send(session.SiteTopic, Wire.Write(report));
            foreach (Verdict verdict in report.Turn?.Verdicts ?? [])
            {
                metrics.RecordResult(verdict.Result);
            }
        }
    }

    private void ForEachOpen(List<Delivery> deliveries, Action<Delivery> handle)
    {
        foreach (Delivery delivery in deliveries.Where(each => !each.Session.IsClosed))
        {
            try
            {
                handle(delivery);
            }
            catch (Exception fault)
            {
                // No site may stop the others. Its satellite hears no more, and offers the segment again.
                Close(delivery.Packet.Session);
                link.Refuse(topics.Worker(id), fault);
            }
        }
    }

    private void Sweep()
    {
        lock (sessions)
        {
            foreach ((long key, _) in sessions.Where(each => time.GetElapsedTime(each.Value.HeardAt) >= LongestSilence).ToList())
            {
                Close(key);
            }
        }
    }

    private void Close(long key)
    {
        lock (sessions)
        {
            if (sessions.Remove(key, out Segment? session))
            {
                session.IsClosed = true;
                vitals.WorkerStreams = sessions.Count;
            }
        }
    }

    private sealed record Delivery(Segment Session, Packet Packet);

    /// <param name="Stream">Made on the lane, at the first packet.</param>
    private sealed record Segment(Lane<Delivery> Lane, string SiteTopic, Lazy<RemoteStream> Stream)
    {
        public long HeardAt { get; set; }

        public bool IsClosed { get; set; }
    }
}
