using Microsoft.Extensions.Time.Testing;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.TestSupport;
using static VoiceDaemon.Audio.Tests.TestAudio;

namespace VoiceDaemon.Audio.Tests;

public sealed class PacedSourceTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(45)]
    public void No_sample_is_early_and_late_timers_cause_no_drift(int latenessMilliseconds)
    {
        const int rate = 11025;
        var time = new JumpingTime(TimeSpan.FromMilliseconds(latenessMilliseconds));
        long start = time.GetTimestamp();
        using var paced = new PacedSource(SpeechAt(rate), time);
        int played = 0;

        float[] samples = ReadToEnd(buffer =>
        {
            int count = paced.Read(buffer);
            played += count;
            double lateness = time.GetElapsedTime(start).TotalMilliseconds - 1000.0 * played / rate;
            Assert.InRange(count, 0, rate * 3 / 100);
            Assert.InRange(lateness, -0.001, latenessMilliseconds + 31);
            return count;
        });

        Assert.Equal(Speech, samples);
    }

    [Fact]
    public async Task Disposing_ends_a_waiting_read()
    {
        var time = new StoppedTime();
        var paced = new PacedSource(SpeechAt(Rate), time);
        Task<int> read = OnOwnThread(() => paced.Read(new float[160]));
        await time.TimerStarted.Task.WaitAsync(Patience);

        paced.Dispose();

        Assert.Equal(0, await read);
    }

    private static RawPcmStream SpeechAt(int rate) => new(new MemoryStream(WaveFile.Pcm16(Speech)), "speech", rate);

    /// <summary>Moves on to each timer's due time, and beyond, as soon as the timer is set.</summary>
    private sealed class JumpingTime(TimeSpan lateness) : FakeTimeProvider
    {
        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            ITimer timer = base.CreateTimer(callback, state, dueTime, period);
            Advance(dueTime + lateness);
            return timer;
        }
    }

    private sealed class StoppedTime : FakeTimeProvider
    {
        public TaskCompletionSource TimerStarted { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            TimerStarted.SetResult();
            return base.CreateTimer(callback, state, dueTime, period);
        }
    }
}
