using Microsoft.Extensions.Time.Testing;
using VoiceDaemon.Service.Inputs;

namespace VoiceDaemon.Service.Tests.Inputs;

public sealed class InputClockTests
{
    private const int Rate = 1000;

    private readonly FakeTimeProvider time = new();
    private readonly InputClock clock;

    public InputClockTests() => clock = new(Rate, time);

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.125)]
    [InlineData(1)]
    public void A_backlog_is_as_old_as_its_place_in_the_stall(double chunk)
    {
        Assert.InRange(Play(4, chunk), 0, chunk);
        time.Advance(TimeSpan.FromSeconds(12));

        Assert.InRange(Burst(3), 9 - chunk - 0.01, 9.01);
        Assert.InRange(Burst(9), 0, 0.01);
        Assert.InRange(Play(1, chunk), 0, chunk);
    }

    [Fact]
    public void Recordings_have_no_age_however_long_the_waits_between_them()
    {
        foreach (int wait in new[] { 5, 30, 7 })
        {
            time.Advance(TimeSpan.FromSeconds(wait));
            Assert.Equal(0, Burst(3));
        }
    }

    [Fact]
    public void A_sender_that_paused_is_soon_fresh_again()
    {
        Play(3, 0.1);
        time.Advance(TimeSpan.FromSeconds(60));

        Assert.Equal(60, Play(0.2, 0.1), 0.1);
        Assert.Equal(0, Play(1.3, 0.1), 0.1);
    }

    [Fact]
    public void A_stream_that_runs_ahead_has_become_a_recording()
    {
        Play(3, 0.1);
        Burst(5);
        time.Advance(TimeSpan.FromSeconds(60));

        Assert.Equal(0, Burst(1));
    }

    [Fact]
    public void A_slow_sample_clock_does_not_add_up_to_an_age() => Assert.Equal(0, Play(3600, 0.1, slowness: 1.002), 0.01);

    /// <returns>The age of the last block, in seconds.</returns>
    private double Play(double seconds, double chunk, double slowness = 1)
    {
        double age = 0;
        for (int count = 0; count < Math.Round(seconds / chunk); count++)
        {
            time.Advance(TimeSpan.FromSeconds(chunk * slowness));
            age = Burst(chunk);
        }

        return age;
    }

    private double Burst(double seconds) =>
        (time.Now() - new float[(int)Math.Round(seconds * Rate)].Chunk(10).Select(block => clock.Stamp(block)).ToList()[^1].CapturedAt)
            .TotalSeconds;
}
