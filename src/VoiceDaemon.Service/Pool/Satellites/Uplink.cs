using VoiceDaemon.Dialogue;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Pool.Protocol;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Pool.Satellites;

/// <summary>The site that an <see cref="Uplink"/> serves.</summary>
internal interface IUplinkOwner
{
    /// <summary>Adds what a worker must know of the site.</summary>
    Offer Complete(Offer offer);

    void Learn(Outline outline);

    /// <param name="heardAt">When the sound that led to it was captured.</param>
    void Take(Turn turn, TimeSpan heardAt);

    /// <summary>A worker has decoded too slowly, and its turn must not be acted on.</summary>
    void Expire(Turn turn);

    /// <summary>No worker has decoded the sound between these seconds.</summary>
    void Lose(double start, double end, string cause);
}

/// <summary>
/// Gets each speech segment decoded once. It keeps the audio until a worker has settled it, and offers it again if that worker falls
/// silent. Only one session counts at a time, and a turn settles its audio as it is taken, so no speech can lead to two commands.
/// One thread uses it at a time.
/// </summary>
internal sealed class Uplink(DaemonSettings settings, IUplinkOwner owner, Action<string, byte[]> send, TimeProvider time)
{
    // Short enough that another worker can answer before a command expires.
    public static readonly TimeSpan Timeout = TimeSpan.FromMilliseconds(600);
    public static readonly TimeSpan TickInterval = TimeSpan.FromMilliseconds(100);

    private const string Unanswered = "no worker answered";

    private readonly PoolTopics topics = new(settings.Pool.Name);
    private readonly List<Kept> kept = [];
    private Attempt? session;
    private string cause = Unanswered;
    private volatile float longestPause = (float)Recognizer.UsualLongestPause.TotalSeconds;

    public bool IsIdle => kept.Count == 0 && session is null;

    /// <summary>What the latest worker asked for. Any thread may read it.</summary>
    public TimeSpan LongestPause => TimeSpan.FromSeconds(longestPause);

    public void Add(Parcel parcel, bool isAddressed)
    {
        var marks = (parcel.IsLast ? PacketMarks.Last : 0) | (isAddressed ? PacketMarks.Addressed : 0)
            | (parcel is { IsLast: true, IsCutOff: true } ? PacketMarks.CutOff : 0);
        kept.Add(new(parcel with { CapturedAt = parcel.CapturedAt ?? time.Now() }, marks, time.GetTimestamp()));
        Advance();
    }

    /// <summary>Starts over with what is not settled, because what the last offer said of the site is no longer true.</summary>
    /// <param name="forgetsAudio">Whether to drop that audio instead.</param>
    public void Restart(bool forgetsAudio = false)
    {
        Cancel(session?.Id ?? 0, session?.Worker);
        session = null;
        kept.RemoveRange(0, forgetsAudio ? kept.Count : 0);
        Advance();
    }

    /// <summary>Call it every <see cref="TickInterval"/> while it is not idle.</summary>
    public void Tick()
    {
        int lost = Hopeless();
        if (lost > 0)
        {
            owner.Lose(kept[0].Parcel.Start, kept[lost - 1].Parcel.Start, session?.Worker is null ? cause : "its worker was too slow");
            kept.RemoveRange(0, lost);
        }

        if (lost > 0 || session is { IsRefused: true, Worker: null } || (session is { IsAwaited: true } && Age(session.Since) > Timeout))
        {
            Restart();
        }
    }

    public void Receive(Report report)
    {
        if (report.Session != session?.Id || report.Worker != (session.Worker ?? report.Worker))
        {
            Cancel(report.Session, report is { Number: 0, Refusal: null } ? report.Worker : null);
        }
        else if (report.Refusal is { } refusal)
        {
            (session.IsRefused, cause) = (true, $"a worker refused it, because {refusal}");
        }
        else if (report.Number != session.Reports++ || !session.Fits(report))
        {
            // The lost report may have held a turn. Its audio is still kept, so the next worker will find it again.
            Restart();
        }
        else
        {
            Follow(session, report);
        }
    }

    private void Follow(Attempt current, Report report)
    {
        TimeSpan? heardAt = report.Turn is null ? null : kept[report.Done - 1 - current.Settled].Parcel.CapturedAt;
        kept.RemoveRange(0, report.Settled - current.Settled);
        (current.Worker, current.Done, current.Settled) = (Site.Parse(report.Worker).Name, report.Done, report.Settled);
        (current.Since, cause) = (time.GetTimestamp(), Unanswered);
        if (report.LongestPause is { } asked)
        {
            longestPause = (float)Math.Clamp(asked, Recognizer.UsualLongestPause.TotalSeconds, RecognizerOptions.EndPauseRange.Most);
        }

        if (report.Outline is { } outline)
        {
            owner.Learn(outline);
        }

        if (time.Now() - heardAt >= settings.CommandExpiry)
        {
            // That worker's dialogue has moved on, and the site's has not.
            owner.Expire(report.Turn!);
            Restart();
            return;
        }

        session = current.HasEnded && report.Settled == current.Sent ? null : current;
        if (report.Turn is { } turn)
        {
            owner.Take(turn, heardAt!.Value);
        }

        Advance();
    }

    /// <summary>How many parcels are past hope: a segment that ended too long ago, or the older half of an endless one.</summary>
    private int Hopeless()
    {
        int ended = kept.FindLastIndex(each => each.Parcel.IsLast && Age(each.Added) > settings.CommandExpiry) + 1;
        TimeSpan longest = settings.MaximumUtterance + settings.CommandExpiry;
        return kept.Count > ended && Age(kept[ended].Added) > 2 * longest ? kept.Count(each => Age(each.Added) > longest) : ended;
    }

    private void Advance()
    {
        if (session is null && kept.Count > 0)
        {
            // Within 53 bits, where every reader of JSON is exact.
            long id = Random.Shared.NextInt64(1L << 53);
            session = new(id) { Since = time.GetTimestamp() };
            send(topics.Offers, Wire.Write(owner.Complete(new(Wire.Version, id, settings.Site.Name, kept[0].Parcel.Start))));
        }

        while (session is { Worker: { } worker, HasEnded: false } && session.Sent - session.Settled < kept.Count)
        {
            (Parcel parcel, PacketMarks marks, _) = kept[session.Sent - session.Settled];
            session.Since = session.IsAwaited ? session.Since : time.GetTimestamp();
            send(topics.Worker(worker), new Packet(session.Id, (ushort)session.Sent++, marks, parcel.Frames).ToBytes());
            session.HasEnded = parcel.IsLast;
        }
    }

    private void Cancel(long id, string? worker)
    {
        if (worker is not null)
        {
            send(topics.Worker(Site.Parse(worker).Name), new Packet(id, 0, PacketMarks.Cancel, default).ToBytes());
        }
    }

    private TimeSpan Age(long timestamp) => time.GetElapsedTime(timestamp);

    private sealed record Kept(Parcel Parcel, PacketMarks Marks, long Added);

    /// <summary>Counts are of packets. The first that is not settled is the first that is kept.</summary>
    private sealed class Attempt(long id)
    {
        public long Id => id;

        public string? Worker { get; set; }

        public bool IsRefused { get; set; }

        public bool HasEnded { get; set; }

        public int Reports { get; set; }

        public int Sent { get; set; }

        public int Done { get; set; }

        public int Settled { get; set; }

        /// <summary>When the wait for the next report began.</summary>
        public long Since { get; set; }

        public bool IsAwaited => Worker is null || HasEnded || Sent - Done >= Report.Interval;

        public bool Fits(Report report) =>
            report.Settled >= Settled && report.Done >= report.Settled && report.Done <= Sent
            && (report.Turn is null || report.Done > Settled);
    }
}
