using System.Threading.Channels;
using Microsoft.Extensions.Time.Testing;
using VoiceDaemon.Service.Pool.Workers;

namespace VoiceDaemon.Service.Tests.Pool;

public class LaneTests
{
    [Fact]
    public async Task A_backlog_takes_turns_with_the_other_sessions_and_shows_as_lag()
    {
        var (time, rounds) = (new FakeTimeProvider(), Channel.CreateUnbounded<string>());
        using var released = new ManualResetEventSlim();
        using var lane = new Lane<string>(Work, time);
        lane.Add(session: 0, "first");
        await rounds.Reader.ReadAsync();

        Array.ForEach(["a1", "a2", "a3"], job => lane.Add(session: 1, job));
        time.Advance(TimeSpan.FromSeconds(2));
        Array.ForEach(["b1", "b2"], job => lane.Add(session: 2, job));
        Assert.Equal(TimeSpan.FromSeconds(2), lane.Lag);
        released.Set();

        Assert.Equal(["a1 b1", "a2 b2", "a3"], await rounds.Reader.ReadAllAsync().Take(3).ToListAsync());
        Assert.Equal(TimeSpan.Zero, lane.Lag);

        void Work(List<string> jobs)
        {
            rounds.Writer.TryWrite(string.Join(' ', jobs));
            if (jobs is ["first"])
            {
                released.Wait();
            }
        }
    }

    [Fact]
    public async Task A_lane_that_is_behind_is_passed_over_however_little_load_it_has()
    {
        var (time, released) = (new FakeTimeProvider(), new TaskCompletionSource());
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        using Lane<string> stalled = new(Stall, time), loaded = new(_ => { }, time);
        stalled.Add(session: 0, "in hand");
        await started.Task;
        stalled.Add(session: 0, "waiting");
        Assert.Same(stalled, Lane<string>.Choose([loaded, stalled], Load));

        time.Advance(TimeSpan.FromMilliseconds(151));

        Assert.Same(loaded, Lane<string>.Choose([stalled, loaded], Load));
        Assert.Null(Lane<string>.Choose([stalled], Load));
        released.SetResult();

        int Load(Lane<string> lane) => lane == loaded ? 5 : 0;

        void Stall(List<string> jobs)
        {
            started.TrySetResult();
            released.Task.Wait();
        }
    }
}
