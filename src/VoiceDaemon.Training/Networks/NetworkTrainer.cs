using System.Collections.Concurrent;
using System.Numerics.Tensors;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Training.Augmentation;
using VoiceDaemon.Training.Data;

namespace VoiceDaemon.Training.Networks;

/// <summary>Trains a network on freshly augmented examples, and resumes from its last checkpoint.</summary>
internal sealed class NetworkTrainer(NetworkRecipe recipe, StateMap map, Transition[] transitions, PhoneTrigram trigram, TrainingRun run)
{
    private const string Stage = "network";

    // Fixed, and added up in order, so that the model does not depend on the number of threads.
    private const int Shards = 4;

    private readonly Objective objective = new(map, new PhoneLoop(trigram, map, transitions), recipe.Margin);
    private readonly ConcurrentBag<Arena> arenas = [];

    /// <param name="network">The weights to begin from, which are changed.</param>
    public AcousticModel Train(Network network, Curriculum curriculum, int epochs, Checkpoints checkpoints)
    {
        Array.ForEach(network.Layers, layer => layer.AllowRounding());
        float[] weights = [.. network.Values];
        var optimizer = new Optimizer(network, recipe);
        if (checkpoints.TryOpen(Stage, out var saved))
        {
            optimizer.Restore(saved);
            run.Note($"Resuming the network after {optimizer.Updates} updates");
        }

        int perEpoch = Math.Max(1, (int)Math.Round(curriculum.EpochSeconds / recipe.BatchSeconds)), updates = epochs * perEpoch;
        float[][] gradients = [.. Enumerable.Range(0, Shards).Select(_ => new float[network.Values.Length])];
        var heldOut = new Lazy<Example[]>(curriculum.HeldOut);
        Loss recent = default;
        while (optimizer.Updates < updates)
        {
            var (epoch, batch) = Math.DivRem(optimizer.Updates, perEpoch);
            var loss = Evaluate(network, curriculum.Batch(epoch, batch, perEpoch, Shards), gradients);
            optimizer.Update(gradients, 1f / Math.Max(1, loss.Steps), recipe.RateAt(optimizer.Updates, updates), run);
            recent += loss;
            if (optimizer.Updates % recipe.UpdatesBetweenCheckpoints == 0 || optimizer.Updates == updates)
            {
                checkpoints.Save(Stage, optimizer.Write);
                Report((double)optimizer.Updates / perEpoch, recent, network, heldOut.Value);
                recent = default;
            }

            run.Progress("Training the network", (double)optimizer.Updates / updates);
        }

        TensorPrimitives.Lerp(weights, optimizer.Average, recipe.Reach, weights);
        return new AcousticModel(map, map, transitions, trigram, network.Quantize(weights), recipe.LanguageWeight);
    }

    private void Report(double epochs, Loss training, Network network, Example[] heldOut)
    {
        var test = Evaluate(network, [.. heldOut.Chunk(1 + heldOut.Length / Shards)], gradients: null);
        var (loss, testLoss) = (training.Sequence / training.Steps, test.Sequence / test.Steps);
        double right = 100.0 * test.RightStates / test.Steps;
        run.Note(test.Steps == 0
            ? (FormattableString)$"Epoch {epochs:F2}: loss {loss:F4}"
            : $"Epoch {epochs:F2}: loss {loss:F4}; held-out loss {testLoss:F4}, with {right:F1}% of states right");
    }

    private Loss Evaluate(Network network, IEnumerable<Example>[] shards, float[][]? gradients)
    {
        var losses = new Loss[shards.Length];
        run.ForEach(shards.Length, shard =>
        {
            var arena = arenas.TryTake(out var idle) ? idle : new Arena();
            foreach (var example in shards[shard])
            {
                losses[shard] += objective.Evaluate(network, example, arena, gradients?[shard]);
            }

            arenas.Add(arena);
        });
        return losses.Aggregate(default(Loss), (sum, loss) => sum + loss);
    }
}
