using VoiceDaemon.Service.LiveGrammar;

namespace VoiceDaemon.Service.Tests.LiveGrammar;

public class TickerTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    [Fact]
    public async Task It_ticks_until_it_is_stopped_and_then_its_thread_ends()
    {
        var third = new TaskCompletionSource<Thread>(TaskCreationOptions.RunContinuationsAsynchronously);
        int ticks = 0;
        Thread thread;
        using (Ticker.Start(TimeProvider.System, TimeSpan.FromMilliseconds(1), Tick))
        {
            thread = await third.Task.WaitAsync(Patience);
        }

        Assert.True(thread.Join(Patience));

        void Tick()
        {
            if (++ticks == 3)
            {
                third.SetResult(Thread.CurrentThread);
            }
        }
    }
}
