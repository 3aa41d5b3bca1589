using System.Numerics.Tensors;
using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon.Training.Networks;

/// <summary>
/// Muon for the hidden weight matrices (Jordan and others, 2024), which learns more from each batch than Adam does, and Adam for the rest.
/// It also keeps a running average of the weights, which is steadier than the weights themselves and is what ships.
/// </summary>
internal sealed class Optimizer
{
    private const float Momentum = 0.95f;
    private const float FirstMomentDecay = 0.9f;
    private const float SecondMomentDecay = 0.99f;
    private const float WeightDecay = 0.1f;
    private const float AverageDecay = 0.995f;

    // Gives an orthogonal update the size of a typical Adam update, so that one learning rate serves both (Liu and others, 2025).
    private const float UpdateSize = 0.2f;

    private readonly Network network;
    private readonly float adamRateFactor;
    private readonly Block[] blocks;
    private readonly (DenseLayer Layer, Orthogonalizer? Orthogonalizer)[] layers;
    private readonly float[] firstMoments;
    private readonly float[] secondMoments;

    public Optimizer(Network network, NetworkRecipe recipe)
    {
        blocks = [.. network.Blocks.Take(recipe.LearningBlocks ?? int.MaxValue)];
        (this.network, adamRateFactor) = (network, recipe.AdamRateFactor);
        (firstMoments, secondMoments, Average) = (new float[network.Values.Length], new float[network.Values.Length], [.. network.Values]);
        layers =
        [
            .. from layer in network.Layers.Take(1 + 2 * recipe.LearningBlocks ?? int.MaxValue)
               where recipe.OutputLearns || !ReferenceEquals(layer, network.Output)
               let isHead = ReferenceEquals(layer, network.Output) || ReferenceEquals(layer, network.Auxiliary)
               select (layer, isHead ? null : new Orthogonalizer(layer.Weights.Rows, layer.Weights.Columns)),
        ];
    }

    public int Updates { get; private set; }

    public float[] Average { get; }

    /// <param name="shards">Gradients that are to be added up. Those of the layers that learn are left cleared.</param>
    /// <param name="scale">Turns their sum into the mean for a step of audio.</param>
    public void Update(float[][] shards, float scale, float rate, TrainingRun run)
    {
        Updates++;
        run.ForEach(layers.Length + 1, index =>
        {
            if (index == layers.Length)
            {
                Array.ForEach(blocks, block => Change(block.Filter, null, decay: 0));
                return;
            }

            var (layer, orthogonalizer) = layers[index];
            Change(layer.Weights, orthogonalizer, WeightDecay);
            Change(layer.Biases, null, decay: 0);
            layer.Refresh();
        });

        void Change(Matrix weights, Orthogonalizer? orthogonalizer, float decay)
        {
            var direction = Gather(weights, shards, scale);
            if (orthogonalizer is null)
            {
                Adam(direction);
            }
            else
            {
                Muon(direction, orthogonalizer);
            }

            Span<float> values = weights.Values, average = weights.In(Average).Values;
            TensorPrimitives.Multiply(values, 1 - rate * decay, values);
            TensorPrimitives.MultiplyAdd(direction.Values, -rate, values, values);
            TensorPrimitives.Lerp(values, average, Math.Min(AverageDecay, 1 - 10f / (Updates + 9)), average);
            direction.Values.Clear();
        }
    }

    public void Write(ModelWriter writer)
    {
        writer.Write(Updates);
        Array.ForEach([network.Values, Average, firstMoments, secondMoments], values => writer.WriteArray<float>(values));
    }

    public void Restore(ModelReader reader)
    {
        Updates = reader.Read<int>();
        Array.ForEach([network.Values, Average, firstMoments, secondMoments], values => reader.ReadArray<float>().CopyTo(values, 0));
        network.Refresh();
    }

    private static Matrix Gather(Matrix weights, float[][] shards, float scale)
    {
        var sum = weights.In(shards[0]);
        foreach (float[] shard in shards.AsSpan(1))
        {
            TensorPrimitives.Add<float>(sum.Values, weights.In(shard).Values, sum.Values);
            weights.In(shard).Values.Clear();
        }

        TensorPrimitives.Multiply(sum.Values, scale, sum.Values);
        return sum;
    }

    /// <summary>Turns a gradient into a direction, in place.</summary>
    private void Adam(Matrix gradient)
    {
        Span<float> values = gradient.Values, first = gradient.In(firstMoments).Values, second = gradient.In(secondMoments).Values;
        float correction = MathF.Sqrt(1 - MathF.Pow(SecondMomentDecay, Updates)) / (1 - MathF.Pow(FirstMomentDecay, Updates));
        for (int i = 0; i < values.Length; i++)
        {
            first[i] += (1 - FirstMomentDecay) * (values[i] - first[i]);
            second[i] += (1 - SecondMomentDecay) * (values[i] * values[i] - second[i]);
            values[i] = adamRateFactor * correction * first[i] / (MathF.Sqrt(second[i]) + 1e-9f);
        }
    }

    /// <summary>Turns a gradient into a direction, in place.</summary>
    private void Muon(Matrix gradient, Orthogonalizer orthogonalizer)
    {
        Span<float> values = gradient.Values, velocity = gradient.In(firstMoments).Values;
        TensorPrimitives.MultiplyAdd(velocity, Momentum, values, velocity);
        TensorPrimitives.MultiplyAdd(velocity, Momentum, values, values);
        orthogonalizer.Apply(gradient);
        TensorPrimitives.Multiply(values, UpdateSize * MathF.Sqrt(Math.Max(gradient.Rows, gradient.Columns)), values);
    }
}
