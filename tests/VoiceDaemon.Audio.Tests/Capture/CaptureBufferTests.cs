using VoiceDaemon.Audio.Capture;

namespace VoiceDaemon.Audio.Tests.Capture;

public sealed class CaptureBufferTests
{
    // Three stereo frames.
    private readonly CaptureBuffer buffer = new("Headset", 3, 2, TimeSpan.FromSeconds(1), stallTime: TimeSpan.Zero);

    [Fact]
    public void Frames_keep_their_order_around_the_ring()
    {
        for (int first = 0; first < 20; first += 4)
        {
            buffer.Write([first, first + 1, first + 2, first + 3], followsGap: false);

            Assert.Equal([first, first + 1, first + 2, first + 3], Read(frames: 2));
        }

        Assert.Equal((0, 0), (buffer.Overflows, buffer.Cuts));
    }

    [Fact]
    public void A_full_ring_drops_its_oldest_frames_and_counts_it()
    {
        buffer.Write([1, 2, 3, 4], followsGap: false);
        buffer.Write([5, 6, 7, 8], followsGap: false);

        Assert.Equal([3, 4, 5, 6, 7, 8], Read(frames: 3));
        Assert.Equal((1, 1), (buffer.Overflows, buffer.Cuts));
    }

    [Fact]
    public void A_gap_in_the_driver_is_counted_and_capture_goes_on()
    {
        buffer.Write([1, 2], followsGap: true);

        Assert.Equal([1, 2], Read(frames: 1));
        Assert.Equal(1, buffer.Overflows);
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 0)]
    public async Task A_driver_that_was_long_away_cuts_the_audio_if_it_dropped_some(bool followsGap, int cuts)
    {
        await Task.Delay(200);

        buffer.Write([1, 2], followsGap);

        Assert.Equal(cuts, buffer.Cuts);
    }

    [Fact]
    public void A_stall_names_the_microphone() =>
        Assert.Contains("'Headset' stopped", Assert.Throws<AudioException>(() => Read(1)).Message);

    [Fact]
    public async Task Closing_wakes_a_waiting_reader()
    {
        var buffer = new CaptureBuffer("Headset", 3, 1, TimeSpan.FromSeconds(1), Timeout.InfiniteTimeSpan);
        var reader = new TaskCompletionSource<Thread>(TaskCreationOptions.RunContinuationsAsynchronously);
        Task<int> read = TestAudio.OnOwnThread(() =>
        {
            reader.SetResult(Thread.CurrentThread);
            return buffer.ReadFrames(new float[1]);
        });
        Thread thread = await reader.Task;
        Assert.True(SpinWait.SpinUntil(() => thread.ThreadState.HasFlag(ThreadState.WaitSleepJoin), TestAudio.Patience));

        buffer.Close();

        Assert.Equal(0, await read);
    }

    private float[] Read(int frames)
    {
        var samples = new float[2 * frames];
        Assert.Equal(frames, buffer.ReadFrames(samples));
        return samples;
    }
}
