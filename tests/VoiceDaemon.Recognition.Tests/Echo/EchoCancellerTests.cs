using System.Numerics.Tensors;
using VoiceDaemon.Audio;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Recognition.Echo;

namespace VoiceDaemon.Recognition.Tests.Echo;

public sealed class EchoCancellerTests
{
    private const int Rate = EchoCanceller.SampleRate;

    /// <summary>Half a minute of a person reading.</summary>
    private static readonly float[] Talk =
    [
        .. Directory.GetFiles("/usr/share/pocketsphinx/test/data/librivox", "*.wav").Order()
            .SelectMany(file => AudioFile.ReadAll(file, Rate)),
    ];

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    [InlineData(300)]
    [InlineData(1200)]
    [InlineData(2000)]
    public void An_echo_is_found_and_cancelled_however_late_it_is(int milliseconds)
    {
        float[] heard = EchoOf(Talk, milliseconds);

        var (left, canceller, _) = Cancel(heard, Talk);

        Assert.Equal(milliseconds, canceller.Delay.Value.TotalMilliseconds, tolerance: 1);
        Assert.InRange(Decibels(heard, left, from: 8), 20, 100);
    }

    [Theory]
    [InlineData(10001)]
    [InlineData(9998)]
    public void Drift_between_two_clocks_is_followed(int tenThousandths)
    {
        float[] twice = [.. Talk, .. Talk], heard = EchoOf(Resampler.Convert(twice, 10000, tenThousandths), 200)[..(twice.Length - Rate)];

        Assert.InRange(Decibels(heard, Cancel(heard, twice).Left, from: 30), 17, 100);
    }

    [Fact]
    public void A_jump_in_the_delay_is_mended_within_seconds()
    {
        float[] heard = [.. EchoOf(Talk, 100)[..(10 * Rate)], .. EchoOf(Talk, 700)[(10 * Rate)..]];

        Assert.InRange(Decibels(heard, Cancel(heard, Talk).Left, from: 14), 18, 100);
    }

    [Fact]
    public void With_nothing_playing_or_no_echo_the_samples_are_untouched()
    {
        float[] other = [.. Talk.Reverse()];

        Assert.Equal(Talk, Cancel(Talk, new float[Talk.Length]).Left);
        Assert.Equal(Talk, Cancel(Talk, other).Left);
    }

    [Fact]
    public void The_output_does_not_depend_on_the_size_of_the_blocks()
    {
        float[] played = [.. new float[1000], .. Talk[..(2 * Rate)], .. new float[4 * Rate], .. Talk[..Rate]], heard = EchoOf(played, 50);

        Assert.Equal(Cancel(heard, played, block: 4096).Left, Cancel(heard, played, block: 77).Left);
    }

    [Fact]
    public void Residue_is_told_from_a_speaker_even_before_the_echo_was_found()
    {
        float[] heard = EchoOf(Talk, 80);
        TensorPrimitives.Add(heard.AsSpan(12 * Rate, English.GoForward.Length), English.GoForward, heard.AsSpan(12 * Rate));

        EchoResidue residue = Cancel(heard, Talk).Residue;

        Assert.True(residue.IsSpeakers(12.5, 14, isUrgent: false) > 0.99);
        Assert.All([0.1, 0.6, 2, 5, 9, 17], start => Assert.True(residue.IsSpeakers(start, start + 0.6, isUrgent: true) < 0.5, $"{start}"));
    }

    [Fact]
    public void A_hiss_above_all_that_the_filter_has_learned_is_not_taken_for_a_speaker()
    {
        var random = new Random(1);
        float[] played = Resampler.Convert(Resampler.Convert(Talk.AsSpan(0, 6 * Rate), Rate, Rate / 2), Rate / 2, Rate);
        float[] rumble = Resampler.Convert([.. Enumerable.Range(0, 500).Select(_ => 0.1f * (random.NextSingle() - 0.5f))], 5000, Rate);
        for (int i = 0; i < rumble.Length; i++)
        {
            // Turning over every second sample mirrors the spectrum, which gives an "s".
            played[4 * Rate + i] += i % 2 == 0 ? rumble[i] : -rumble[i];
        }

        Assert.InRange(Cancel(EchoOf(played, 80), played).Residue.IsSpeakers(4, 4.6, isUrgent: true), 0, 0.5);
    }

    /// <summary>Through a small room, over a faint hiss.</summary>
    private static float[] EchoOf(float[] played, int milliseconds)
    {
        var random = new Random(1);
        float[] heard = Array.ConvertAll(played, _ => 1e-4f * (random.NextSingle() - 0.5f));
        for (int path = 0; path < 20; path++)
        {
            int delay = milliseconds * Rate / 1000 + (path == 0 ? 0 : random.Next(40, 1500));
            float gain = path == 0 ? 0.5f : 0.15f * (random.NextSingle() - 0.5f);
            TensorPrimitives.MultiplyAdd(played.AsSpan(..^delay), gain, heard.AsSpan(delay), heard.AsSpan(delay));
        }

        return heard;
    }

    private static (float[] Left, EchoCanceller Canceller, EchoResidue Residue) Cancel(float[] heard, float[] played, int block = 160)
    {
        var (residue, left) = (new EchoResidue(), new List<float>());
        var canceller = new EchoCanceller(residue);
        for (int at = 0; at < heard.Length; at += block)
        {
            int count = Math.Min(block, heard.Length - at);
            canceller.Process(new(heard.AsMemory(at, count), played.AsMemory(at, count)), samples => left.AddRange(samples.Span));
        }

        canceller.Complete(samples => left.AddRange(samples.Span));
        return ([.. left], canceller, residue);
    }

    private static double Decibels(float[] heard, float[] left, int from) =>
        10 * Math.Log10(TensorPrimitives.SumOfSquares<float>(heard.AsSpan(from * Rate)) / TensorPrimitives.SumOfSquares<float>(
            left.AsSpan(from * Rate)));
}
