using Microsoft.Extensions.Time.Testing;
using VoiceDaemon.Service.Inputs;

namespace VoiceDaemon.Service.Tests.Inputs;

public sealed class LevelWatchTests
{
    private const int Rate = 8000;

    private readonly FakeTimeProvider time = new();
    private readonly RecordingLogger log = new();
    private readonly Readings readings = new();
    private readonly LevelWatch watch;

    public LevelWatchTests()
    {
        watch = new LevelWatch(Rate, readings.Vitals, readings.Metrics, time, log);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.3f)]
    [InlineData(-1)]
    public void Ten_flat_seconds_are_a_dead_input_at_any_offset_until_a_faint_sound_comes(float offset)
    {
        Play(9, _ => offset);
        Assert.False(readings.Vitals.IsInputDead);

        Play(30, _ => offset);
        Assert.True(readings.Vitals.IsInputDead);

        Play(1, index => 0.0002f * MathF.Sin(index));
        Assert.False(readings.Vitals.IsInputDead);
        Assert.Collection(
            log.Lines.Items, line => Assert.Contains("no signal for 10 s", line), line => Assert.Contains("signal again", line));
    }

    [Fact]
    public void Clipping_is_logged_once_and_remembered_for_a_minute()
    {
        Play(5, index => Math.Clamp(2 * MathF.Sin(index), -1, 1));
        Play(59, index => 0.9f * MathF.Sin(index));
        Assert.True(readings.Vitals.IsClipping);

        Play(1, index => 0.9f * MathF.Sin(index));

        Assert.False(readings.Vitals.IsClipping);
        Assert.InRange(readings["clipped_samples"], 3 * Rate, 4 * Rate);
        Assert.StartsWith("The input clips.", Assert.Single(log.Lines.Items));
    }

    [Fact]
    public void A_click_is_not_clipping()
    {
        Play(1, index => index < 3 ? 1 : 0);

        Assert.False(readings.Vitals.IsClipping);
    }

    private void Play(int seconds, Func<int, float> signal)
    {
        foreach (float[] block in Enumerable.Range(0, seconds * Rate).Select(signal).Chunk(Rate / 100))
        {
            watch.Observe(block);
        }
    }
}
