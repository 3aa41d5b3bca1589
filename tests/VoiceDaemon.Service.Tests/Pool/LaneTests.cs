using Microsoft.Extensions.Time.Testing;
using VoiceDaemon.Service.Pool.Workers;

namespace VoiceDaemon.Service.Tests.Pool;

public class LaneTests
{
    [Fact]
    public async Task A_backlog_takes_turns_with_the_other_sessions_and_shows_as_lag()
    {
        var time = new FakeTimeProvider();
        using var lane = new Lane(time);
        const TaskCreationOptions Apart = TaskCreationOptions.RunContinuationsAsynchronously;
        TaskCompletionSource busy = new(Apart), released = new(Apart), finished = new(Apart);
        List<string> done = [];
        lane.Add(session: 0, () =>
        {
            busy.SetResult();
            released.Task.Wait();
        });
        await busy.Task;

        Array.ForEach(["a1", "a2", "a3"], name => lane.Add(session: 1, () => done.Add(name)));
        time.Advance(TimeSpan.FromSeconds(2));
        Array.ForEach(["b1", "b2"], name => lane.Add(session: 2, () => done.Add(name)));
        lane.Add(session: 1, finished.SetResult);
        Assert.Equal(TimeSpan.FromSeconds(2), lane.Lag);
        released.SetResult();
        await finished.Task;

        Assert.Equal(["a1", "b1", "a2", "b2", "a3"], done);
        Assert.Equal(TimeSpan.Zero, lane.Lag);
    }
}
