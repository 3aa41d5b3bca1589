using VoiceDaemon.Features;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Acoustics.Networks;
using VoiceDaemon.Recognition.Pipeline;
using VoiceDaemon.Training.Augmentation;
using VoiceDaemon.Training.Networks;

namespace VoiceDaemon.Training.Tests.Networks;

public class NetworkTests
{
    private const int PhoneCount = 3;

    private static readonly NetworkShape Shape =
        new(FrameDimension: 8, Width: 16, Channels: 16, Blocks: 3, Taps: 3, Lookahead: 2, Outputs: 24);

    private readonly Random random = new(1);
    private readonly Network network;
    private readonly float[] features;

    public NetworkTests()
    {
        network = new Network(Shape, random);
        features = [.. Enumerable.Range(0, 35 * Shape.FrameDimension).Select(_ => (float)random.Between(0.4, 1))];
        foreach (ref float value in network.Values.AsSpan())
        {
            value += (float)random.Between(-0.1, 0.1);
        }

        network.Refresh();
    }

    [Fact]
    public void The_gradient_of_every_matrix_agrees_with_finite_differences()
    {
        // Any linear function of both heads will do.
        var pass = new NetworkPass(network, features, new Arena());
        Matrix first = Random(pass.Scores.Rows, Shape.Outputs), second = Random(pass.Scores.Rows, Shape.Outputs);
        float[] gradients = new float[network.Values.Length];
        pass.Backward(first, second, gradients);

        Assert.All(Matrices(), matrix => AssertSlope(matrix, matrix.In(gradients), () =>
        {
            var again = new NetworkPass(network, features, new Arena());
            return Dot(again.Scores, first) + Dot(again.AuxiliaryScores, second);
        }));
    }

    [Fact]
    public void The_gradient_of_the_sequence_loss_agrees_with_finite_differences()
    {
        var (map, loop) = Topology();
        PhoneMark[] phones = [new(0, 8), new(1, 15), new(2, 19), new(1, 28), new(0, 36)];
        Matrix scores = Random(12, Shape.Outputs), right = new(12, Shape.Outputs), any = new(12, Shape.Outputs);
        double? Right(Matrix posteriors) => Numerator.Compute(phones, map, loop.Trigram, scores, posteriors);
        double Any(Matrix posteriors) => Denominator.Compute(loop, scores, posteriors, new Arena());

        Assert.True(Right(right) < Any(any));
        for (int step = 0; step < scores.Rows; step++)
        {
            AssertSlope(scores.Slice(step, 1), right.Slice(step, 1), () => Right(new Matrix(12, Shape.Outputs))!.Value);
            AssertSlope(scores.Slice(step, 1), any.Slice(step, 1), () => Any(new Matrix(12, Shape.Outputs)));
        }
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(2, 0)]
    [InlineData(0, 4)]
    public void The_gradient_of_the_whole_objective_agrees_with_finite_differences(float margin, int leadInSteps)
    {
        // As many phones as steps leave one path, so the second head's targets, which training treats as constants, really are.
        var (map, loop) = Topology();
        PhoneMark[] phones = [.. Enumerable.Range(1, 12 - leadInSteps).Select(step => new PhoneMark(1 + step % 2, 3 * step))];
        var example = new Example(features, phones, 3 * leadInSteps);
        var objective = new Objective(map, loop, margin);
        float[] gradients = new float[network.Values.Length];
        Assert.Equal(12 - leadInSteps, objective.Evaluate(network, example, new Arena(), gradients).Steps);
        Assert.All(Matrices(), matrix =>
            AssertSlope(matrix, matrix.In(gradients), () => objective.Evaluate(network, example, new Arena(), null).Total));
    }

    [Fact]
    public void The_eight_bit_stream_gives_the_scores_that_were_trained()
    {
        var expected = new NetworkPass(network, features, new Arena()).Scores;
        var clock = new StepClock(network.Quantize(network.Values), Shape.FrameDimension);
        var frames = new FeatureFrames(features, new float[features.Length / Shape.FrameDimension]);
        for (int segment = 0; segment < 2; segment++)
        {
            var streamed = new List<float>();
            void Keep() => streamed.AddRange(Enumerable.Range(0, Shape.Outputs).Select(clock.Scorer.Score));
            foreach (int _ in Enumerable.Range(0, frames.Count).Where(frame => clock.Accept(frames, frame)))
            {
                Keep();
            }

            while (clock.Drain())
            {
                Keep();
            }

            Assert.Equal(expected.Values.ToArray(), streamed, (one, other) => Math.Abs(one - other) < 0.02);
        }
    }

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(12, 64, 128)]
    [InlineData(13, 300, 70)]
    public void Matrix_products_equal_the_plain_ones(int rows, int depth, int columns)
    {
        Matrix left = Random(rows, depth), right = Random(depth, columns), transposed = new(depth, rows), result = new(rows, columns);
        left.TransposeTo(transposed);
        MatrixProduct.Add(left, right, result);
        MatrixProduct.AddTransposed(transposed, right, result);
        Assert.All(result.Data, (value, i) =>
            Assert.Equal(2 * Enumerable.Range(0, depth).Sum(k => left[i / columns][k] * right[k][i % columns]), value, 1e-3));
    }

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(12, 64, 128)]
    [InlineData(1031, 301, 70)]
    public void A_layer_that_may_round_stays_within_a_thousandth_of_an_exact_one(int steps, int inputs, int outputs)
    {
        var values = Random(inputs + 1, outputs);
        var layer = new DenseLayer(values.Slice(0, inputs), values.Slice(inputs, 1));
        Matrix input = Random(steps, inputs), outputGradient = Random(steps, outputs);
        layer.Refresh();
        float[][] exact = Results();
        layer.AllowRounding();

        Assert.All(exact.Zip(Results()), pair =>
            Assert.InRange(pair.First.Zip(pair.Second, (one, other) => Math.Abs(one - other)).Max() / pair.First.Max(Math.Abs), 0, 1e-3));

        float[][] Results()
        {
            Matrix output = new(steps, outputs), inputGradient = Random(steps, inputs);
            float[] gradients = new float[values.Data.Length];
            layer.Forward(input, output);
            layer.Backward(input, outputGradient, gradients, inputGradient);
            return [output.Data, inputGradient.Data, gradients];
        }
    }

    [Fact]
    public void Orthogonalizing_evens_out_the_singular_values()
    {
        var matrix = new Matrix(3, 20);
        (matrix[0][4], matrix[1][0], matrix[2][9]) = (50, -5, 1);
        new Orthogonalizer(3, 20).Apply(matrix);
        Assert.All([matrix[0][4], -matrix[1][0], matrix[2][9]], value => Assert.InRange(value, 0.65, 1.25));
    }

    private static double Dot(Matrix one, Matrix other) => one.Values.ToArray().Zip(other.Values.ToArray(), (x, y) => (double)x * y).Sum();

    private static (StateMap Map, PhoneLoop Loop) Topology()
    {
        var tied = StateMap.Tabulate(
            PhoneCount, 2, PhoneContext.Left, (left, phone, _, position) => phone == 0 ? position : 2 * (3 * phone - 2 + left) + position);
        var (map, transitions) = NetworkTopology.Complete(tied, Enumerable.Range(0, 14).Select(state => state % 2));
        return (map, new PhoneLoop(new PhoneTrigram(PhoneCount, (left, phone, next) =>
            (1 + (left + 2 * phone + next) % 3) / 6.0), map, transitions));
    }

    private IEnumerable<Matrix> Matrices() =>
        network.Layers.SelectMany(layer => new[] { layer.Weights, layer.Biases }).Concat(network.Blocks.Select(block => block.Filter));

    /// <summary>Compares the slope along a random direction with a central difference.</summary>
    private void AssertSlope(Matrix values, Matrix gradient, Func<double> function)
    {
        const float Step = 3e-3f;
        var direction = Random(values.Rows, values.Columns);
        float[] original = values.Values.ToArray();
        double At(float distance)
        {
            original.Zip(direction.Data, (value, towards) => value + distance * towards).ToArray().CopyTo(values.Values);
            return function();
        }

        double measured = (At(Step) - At(-Step)) / (2 * Step);
        original.CopyTo(values.Values);
        Assert.Equal(measured, Dot(gradient, direction), 2e-3 + 0.01 * Math.Abs(measured));
    }

    private Matrix Random(int rows, int columns) =>
        new([.. Enumerable.Range(0, rows * columns).Select(_ => (float)random.Between(-1, 1))], 0, rows, columns);
}
