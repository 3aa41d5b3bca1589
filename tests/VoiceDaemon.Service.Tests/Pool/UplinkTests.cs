using System.Text.Json;
using CsCheck;
using Microsoft.Extensions.Time.Testing;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Pool.Protocol;
using VoiceDaemon.Service.Pool.Satellites;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Tests.Pool;

/// <summary>The test plays the broker and the workers. A parcel's one byte tells which it is.</summary>
public sealed class UplinkTests : IUplinkOwner
{
    private readonly FakeTimeProvider time = new();
    private readonly List<Offer> offers = [];
    private readonly List<(string Worker, Packet Packet)> packets = [];
    private readonly List<string> taken = [];
    private readonly List<string> expired = [];
    private readonly List<string> losses = [];
    private readonly Uplink uplink;
    private byte parcels;

    public UplinkTests() => uplink = new Uplink(new DaemonSettings(), this, Record, time);

    [Fact]
    public void A_segment_goes_whole_to_the_first_worker_that_takes_it()
    {
        Speak(3);
        uplink.Receive(From("a", number: 0));
        uplink.Receive(From("b", number: 0));
        Speak(2, ends: true);
        uplink.Receive(From("a", number: 1, done: 5, settled: 5, says: "go"));

        Assert.Equal([0, 1, 2, 3, 4], SentTo("a"));
        Assert.Equal(PacketMarks.Cancel, Assert.Single(packets, sent => sent.Worker == "b").Packet.Marks);
        Assert.Equal(["go"], taken);
        Assert.True(uplink.IsIdle);
    }

    [Fact]
    public void When_a_worker_falls_silent_another_gets_only_what_led_to_no_command()
    {
        Speak(4);
        uplink.Receive(From("a", number: 0));
        uplink.Receive(From("a", number: 1, done: 4, settled: 4, says: "first"));
        Speak(3, ends: true);
        Report late = From("a", number: 2, done: 7, settled: 7, says: "second, late");
        Wait(0.7);
        uplink.Receive(From("b", number: 0));
        uplink.Receive(late);
        uplink.Receive(From("b", number: 1, done: 3, settled: 3, says: "second"));

        Assert.Equal([4, 5, 6], SentTo("b"));
        Assert.Equal(4 * 0.06, offers[1].Start);
        Assert.Equal(["first", "second"], taken);
    }

    [Fact]
    public void A_report_that_is_delivered_twice_or_after_a_lost_one_is_not_acted_on()
    {
        Speak(10);
        uplink.Receive(From("a", number: 0));
        Report command = From("a", number: 1, done: 4, settled: 4, says: "once");
        uplink.Receive(command);
        uplink.Receive(command);
        uplink.Receive(From("b", number: 0));
        uplink.Receive(From("b", number: 2, done: 6, settled: 6, says: "after a gap"));

        Assert.Equal(["once"], taken);
        Assert.Equal(3, offers.Count);
    }

    [Fact]
    public void A_command_that_comes_after_its_time_expires()
    {
        Speak(1);
        Wait(2.5);
        Speak(1);
        uplink.Receive(From("a", number: 0));
        uplink.Receive(From("a", number: 1, done: 1, settled: 1, says: "old"));

        Assert.Empty(taken);
        Assert.Equal(["old"], expired);
        Assert.Equal(0.06, offers[^1].Start);
    }

    [Fact]
    public void With_only_busy_workers_a_segment_is_offered_again_and_then_lost_with_their_cause()
    {
        Speak(2, ends: true);
        while (!uplink.IsIdle)
        {
            uplink.Receive(From("a", number: 0) with { Refusal = "it is full" });
            Wait(0.1);
        }

        Assert.InRange(offers.Count, 15, 25);
        Assert.Equal(["a worker refused it, because it is full"], losses);
    }

    [Fact]
    public void Endless_sound_with_no_worker_is_not_kept_for_ever()
    {
        for (int second = 0; second < 100; second++)
        {
            Speak(1);
            Wait(1);
        }

        uplink.Receive(From("a", number: 0));

        Assert.InRange(SentTo("a").Count(), 22, 45);
        Assert.NotEmpty(losses);
    }

    [Fact]
    public void No_order_of_losses_delays_and_repeats_makes_one_parcel_into_two_commands() =>
        Assert.All(Gen.Int[0, 99].Array[300].Array[100].Generate(new PCG(1, 1), null, out _), events =>
        {
            var site = new UplinkTests();
            site.Suffer(events);

            Assert.NotEmpty(site.taken);
            Assert.Distinct(site.taken);
        });

    Offer IUplinkOwner.Complete(Offer offer) => offer;

    void IUplinkOwner.Learn(Outline outline) => Assert.Fail("No report here has one.");

    void IUplinkOwner.Take(Turn turn, TimeSpan heardAt) => taken.Add(turn.Verdicts[0].Result.Text);

    void IUplinkOwner.Expire(Turn turn) => expired.Add(turn.Verdicts[0].Result.Text);

    void IUplinkOwner.Lose(double start, double end, string cause) => losses.Add(cause);

    /// <summary>Workers take every offer, and find a command in every packet.</summary>
    private void Suffer(int[] events)
    {
        List<Report> onTheWay = [];
        int offersSeen = 0, packetsSeen = 0;
        foreach (int chance in events)
        {
            onTheWay.AddRange(offers.Skip(offersSeen).Select(offer => new Report(1, offer.Session, $"w{chance % 2}", 0)));
            onTheWay.AddRange(packets.Skip(packetsSeen).Where(sent => sent.Packet.Marks != PacketMarks.Cancel).Select(sent =>
            {
                int done = sent.Packet.Number + 1;
                return From(sent.Worker, done, done, done, $"{sent.Packet.Frames.Span[0]}") with { Session = sent.Packet.Session };
            }));
            (offersSeen, packetsSeen) = (offers.Count, packets.Count);
            if (chance < 20 || onTheWay.Count == 0)
            {
                Speak(parcels < 250 ? 1 : 0, ends: chance % 5 == 0);
                Wait(0.1);
                continue;
            }

            int index = chance < 25 ? chance % onTheWay.Count : 0;
            if (chance < 95)
            {
                uplink.Receive(onTheWay[index]);
            }

            onTheWay.RemoveRange(index, chance is >= 90 and < 95 ? 0 : 1);
        }
    }

    private Report From(string worker, int number, int done = 0, int settled = 0, string says = null) =>
        new(1, offers[^1].Session, worker, number, done, settled, says is null ? null
            : new Turn("default", "en", JsonElement.Parse("{}"), [new(new RecognitionResult { Text = says, Intent = "Go" }, [])], []));

    private void Speak(int count, bool ends = false)
    {
        for (int i = 1; i <= count; i++)
        {
            uplink.Add(new Parcel([parcels], 0.06 * parcels++, ends && i == count), isAddressed: false);
        }
    }

    private void Wait(double seconds)
    {
        for (int tick = 0; tick < Math.Round(10 * seconds); tick++)
        {
            time.Advance(Uplink.TickInterval);
            uplink.Tick();
        }
    }

    private IEnumerable<int> SentTo(string worker) =>
        packets.Where(sent => sent.Worker == worker && sent.Packet.Frames.Length > 0).Select(sent => (int)sent.Packet.Frames.Span[0]);

    private void Record(string topic, byte[] payload)
    {
        if (topic == "voiced-pool/workers/offer")
        {
            offers.Add(Wire.Read(payload, Wire.Default.Offer));
        }
        else
        {
            packets.Add((topic["voiced-pool/workers/to/".Length..], Packet.Read(payload)));
        }
    }
}
