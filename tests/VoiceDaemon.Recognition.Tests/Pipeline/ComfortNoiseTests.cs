using VoiceDaemon.Recognition.Pipeline;

namespace VoiceDaemon.Recognition.Tests.Pipeline;

public class ComfortNoiseTests
{
    private static readonly float[] Zeros = new float[160];

    private readonly ComfortNoise comfort = new(16000);

    [Fact]
    public void Zeros_before_the_first_sound_are_dropped_and_the_sound_is_untouched()
    {
        Assert.Equal(0, comfort.Replace(Zeros).Length + comfort.Replace(Zeros).Length);
        Assert.Equal(Buzz(0.1f), comfort.Replace(Buzz(0.1f)).ToArray());
        Assert.Equal(0.02, comfort.DroppedSeconds);
    }

    [Fact]
    public void Later_zeros_become_as_loud_as_the_quietest_whole_block()
    {
        Array.ForEach([Buzz(0.001f), Buzz(0.1f), [0.001f, .. Zeros[1..]]], block => comfort.Replace(block));
        Assert.All(comfort.Replace(Zeros).ToArray(), sample => Assert.Equal(0.001 * Math.Sqrt(2), Math.Abs(sample), 1e-6));
    }

    [Fact]
    public void The_hiss_stays_faint_after_loud_sound_and_is_the_same_in_every_segment()
    {
        float[] Stretch(float amplitude)
        {
            comfort.Reset();
            comfort.Replace(Buzz(amplitude));
            return comfort.Replace(Zeros).ToArray();
        }

        float[] first = Stretch(0.5f);
        Stretch(0.0001f);
        Assert.Equal([-0.003f, 0.003f], first.Distinct().Order());
        Assert.Equal(first, Stretch(0.5f));
    }

    private static float[] Buzz(float amplitude) => [.. Zeros.Select((_, i) => i % 2 == 0 ? amplitude : -amplitude)];
}
