using CsCheck;
using static VoiceDaemon.Audio.Tests.TestAudio;

namespace VoiceDaemon.Audio.Tests;

public sealed class ResamplerTests
{
    public static TheoryData<int, int> Rates => new()
    {
        { 48000, 16000 }, { 44100, 16000 }, { 44101, 16000 }, { 11025, 16000 }, { 8000, 16000 }, { 192000, 16000 }, { 10000, 9300 },
    };

    [Theory]
    [MemberData(nameof(Rates))]
    public void Tones_in_the_passband_keep_their_level_and_their_timing(int from, int to)
    {
        for (int percent = 1; percent <= 89; percent += 8)
        {
            double frequency = percent / 200.0 * Math.Min(from, to);

            float[] output = Resampler.Convert(Tone(frequency, from, from / 10), from, to);

            Assert.InRange(LargestDifference(Tone(frequency, to, output.Length)[200..^200], output[200..^200]), 0, 2e-4);
        }
    }

    [Theory]
    [InlineData(48000, 16000)]
    [InlineData(44101, 16000)]
    [InlineData(10000, 9300)]
    public void Tones_that_would_alias_are_80_dB_down(int from, int to)
    {
        for (double frequency = to / 2.0; frequency < from / 2.0; frequency *= 1.007)
        {
            float[] output = Resampler.Convert(Tone(frequency, from, from / 20), from, to);

            Assert.InRange(output[100..^100].Max(Math.Abs), 0, 1e-4);
        }
    }

    [Theory]
    [InlineData(48000)]
    [InlineData(32000)]
    public void Windows_that_are_filtered_together_give_the_very_samples_of_single_ones(int from)
    {
        var random = new Random(1);
        float[] samples = [.. Enumerable.Range(0, 2000).Select(_ => random.NextSingle())];
        var resampler = new Resampler(from, 16000);

        float[] single = [.. samples.SelectMany(sample => resampler.Process([sample]).ToArray())];

        Assert.Equal(single, new Resampler(from, 16000).Process(samples).ToArray());
    }

    [Fact]
    public void The_output_does_not_depend_on_chunking()
    {
        Gen<int> rates = Gen.OneOf(Gen.OneOfConst(8000, 16000, 22050, 44100, 48000), Gen.Int[4000, 96000]);
        var cases = Gen.Select(rates, rates, Gen.OneOf(Gen.Int[0, 3], Gen.Int[0, 300], Gen.Int[4000, 9000]).Array[0, 8]);
        var random = new PCG(1, 2026);
        for (int iteration = 0; iteration < 100; iteration++)
        {
            (int from, int to, int[] chunks) = cases.Generate(random, null, out _);
            float[] input = Hiss(chunks.Sum(), 1, iteration);
            var resampler = new Resampler(from, to);
            List<float> streamed = [];
            int position = 0;
            foreach (int chunk in chunks)
            {
                streamed.AddRange(resampler.Process(input.AsSpan(position, chunk)));
                position += chunk;
            }

            streamed.AddRange(resampler.Flush());

            Assert.Equal(Resampler.Convert(input, from, to), streamed.ToArray());
            Assert.Equal(((long)input.Length * to + from - 1) / from, streamed.Count);
        }
    }

    [Theory]
    [MemberData(nameof(Rates))]
    [InlineData(768000, 1000)]
    public void A_DC_offset_makes_no_step_at_either_end(int from, int to)
    {
        float[] output = Resampler.Convert(new float[2000].Plus(0.5f), from, to);

        Assert.NotEmpty(output);
        Assert.All(output, sample => Assert.Equal(0.5f, sample, 2e-6f));
    }

    [Fact]
    public void Equal_rates_pass_samples_through_at_once()
    {
        var resampler = new Resampler(Rate, Rate);

        Assert.Equal(Speech, resampler.Process(Speech).ToArray());
        Assert.True(resampler.Flush().IsEmpty);
    }

    [Fact]
    public void Three_milliseconds_are_held_back() => Assert.Equal(160 - 48, new Resampler(48000, 16000).Process(new float[480]).Length);

    [Fact]
    public void A_flush_starts_a_new_stream()
    {
        var resampler = new Resampler(100, 93);
        resampler.Process(Hiss(777, 1));
        resampler.Flush();

        float[] second = [.. resampler.Process(Speech).ToArray(), .. resampler.Flush()];

        Assert.Equal(Resampler.Convert(Speech, 100, 93), second);
    }

    [Fact]
    public void The_steady_state_allocates_nothing()
    {
        var resampler = new Resampler(44100, 16000);
        var block = new float[441];
        resampler.Process(block);

        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int count = 0; count < 100; count++)
        {
            resampler.Process(block);
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Theory]
    [InlineData(16000, 44101)]
    [InlineData(16000, 767999)]
    [InlineData(767999, 16000)]
    public void An_awkward_ratio_gets_a_small_table(int up, int down) => Assert.InRange(new PolyphaseFilter(up, down).TableSize, 1, 65536);

    [Theory]
    [InlineData(0, 16000)]
    [InlineData(16000, -1)]
    [InlineData(1, 16000)]
    public void Impossible_rates_are_refused(int from, int to) => Assert.Throws<ArgumentOutOfRangeException>(() => new Resampler(from, to));
}
