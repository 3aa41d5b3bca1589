using VoiceDaemon.Audio.Channels;

namespace VoiceDaemon.Audio.Tests.Channels;

public class ChannelActivityTests
{
    [Theory]
    [InlineData(48000, 2)]
    [InlineData(44100, 3)]
    [InlineData(8000, 4)]
    [InlineData(22050, 8)]
    [InlineData(16000, 16)]
    public void Each_channel_has_the_level_of_its_own_samples(int rate, int channels)
    {
        var random = new Random(1);
        float[] frames = [.. Enumerable.Range(0, rate / 100 * channels).Select(i => (1 + i % channels) * random.NextSingle())];

        Assert.All(Enumerable.Range(0, channels), channel =>
        {
            float[] own = [.. frames.Chunk(channels).Select(frame => frame[channel])];
            double plain = Math.Sqrt(own.Zip(own.Skip(rate / 8000), (earlier, later) => Math.Pow(later - earlier, 2)).Average());
            var activity = new ChannelActivity(rate);
            activity.Observe(frames.AsSpan(channel), channels);
            Assert.Equal(plain, activity.Loudness, 1e-4);
        });
    }
}
