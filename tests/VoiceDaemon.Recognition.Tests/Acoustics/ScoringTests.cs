using System.Runtime.Intrinsics;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Acoustics.Mixtures;
using VoiceDaemon.Recognition.Acoustics.Networks;
using VoiceDaemon.Recognition.Acoustics.Networks.Kernels;

namespace VoiceDaemon.Recognition.Tests.Acoustics;

public class ScoringTests
{
    private readonly Random random = new(1);

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    [InlineData(19)]
    public void A_mixture_scores_as_its_definition_says(int components)
    {
        Gaussian[] mixture =
            [.. Enumerable.Range(0, components).Select(_ => new Gaussian(1.0 / components, Values(39, -1, 1), Values(39, 0.5, 2)))];
        double[] frame = Values(39, -1, 1);
        double expected = mixture.Sum(gaussian => frame.Index().Aggregate(gaussian.Weight, (density, x) => density
            * Math.Exp(-Math.Pow(x.Item - gaussian.Mean[x.Index], 2) / (2 * gaussian.Variance[x.Index]))
            / Math.Sqrt(2 * Math.PI * gaussian.Variance[x.Index])));

        var scorer = MixtureScoring.Pack([[mixture[..1]], [mixture]], scale: 1).CreateScorer();
        scorer.Accept(Singles(frame));
        Assert.Equal(Math.Log(expected), scorer.Score(1), 1e-3);
    }

    [Fact]
    public void The_vector_exponential_is_right_to_five_digits() =>
        Assert.All(Singles(Values(2000, -79, 79)), x => Assert.Equal(1, VectorMath.Exp(Vector256.Create(x))[3] / Math.Exp(x), 1e-5));

    [Fact]
    public void The_peak_is_the_largest_magnitude_wherever_it_lies() =>
        Assert.All(Enumerable.Range(0, 19), place =>
        {
            float[] values = Singles(Values(19, -1, 1));
            values[place] = -2;
            Assert.Equal(2, VectorMath.Peak(values));
        });

    [Fact]
    public void An_eight_bit_layer_stays_close_to_its_weights()
    {
        const int Inputs = 96, Outputs = 12;
        float[] weights = Singles(Values(Inputs * Outputs, -1, 1));
        float[] biases = Singles(Values(Outputs, -1, 1)), input = Singles(Values(Inputs, -1, 1));
        float[] output = new float[Outputs];
        QuantizedLayer.Quantize(weights, biases).Apply(input, output);
        Assert.All(output, (value, o) => Assert.Equal(biases[o] + input.Select((x, i) => x * weights[i * Outputs + o]).Sum(), value, 0.05));
    }

    [Theory]
    [InlineData(16, 4, 1)]
    [InlineData(240, 100, 7)]
    [InlineData(2048, 32, 9)]
    public void Every_kernel_gives_the_plain_products_even_at_the_extremes(int inputs, int outputs, int steps)
    {
        const int Largest = TiledWeights.LargestPair;
        sbyte[] rows = [.. Enumerable.Range(0, outputs * inputs).Select(i => (sbyte)(i < inputs ? 127 : random.Next(-127, 128)))];
        int[][] extremes = [[Largest - 1, 1], [-Largest / 2, -Largest / 2], [1 - Largest, Largest - 1]];
        sbyte[] input =
        [
            .. Enumerable.Range(0, steps * inputs / 2)
                .SelectMany(pair => extremes.ElementAtOrDefault(pair % 5) ?? [random.Next(-64, 65), random.Next(-64, 65)])
                .Select(value => (sbyte)value),
        ];

        Assert.All(Processor.Kernels, kernel =>
        {
            var tiles = new TiledWeights(rows, inputs, kernel);
            int[] sums = new int[steps * tiles.PaddedOutputs];
            tiles.Multiply(input, sums);
            var plain = from step in input.Chunk(inputs)
                        from row in rows.Chunk(inputs)
                        select row.Zip(step, (weight, value) => (weight + tiles.Offset) * value).Sum();
            Assert.Equal(plain, sums.Chunk(tiles.PaddedOutputs).SelectMany(step => step[..outputs]));
        });
    }

    private static float[] Singles(double[] values) => Array.ConvertAll(values, value => (float)value);

    private double[] Values(int count, double low, double high) =>
        [.. Enumerable.Range(0, count).Select(_ => low + (high - low) * random.NextDouble())];
}
