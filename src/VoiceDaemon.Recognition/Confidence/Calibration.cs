using System.Numerics.Tensors;
using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon.Recognition.Confidence;

/// <summary>The ways in which a hypothesis can be wrong. The numbers are stored in model files.</summary>
internal enum Mistake
{
    /// <summary>It was noise, or other words altogether.</summary>
    Unrelated = 0,

    /// <summary>It was nearly this sentence, with a word changed or missing.</summary>
    NearMiss = 1,

    /// <summary>It was these words, as part of something longer.</summary>
    InsideSpeech = 2,

    /// <summary>It was the room's own talk or song. Only a model that was calibrated on rooms has odds against this.</summary>
    Room = 3,
}

/// <summary>A linear function.</summary>
/// <param name="Weights">Any that a model file lacks at the end are zero.</param>
internal sealed record LogOdds(double Bias, double[] Weights)
{
    public static LogOdds FromOne(double bias, Measure measure, double weight) => new(bias, [.. new double[(int)measure], weight]);

    public double Of(ReadOnlySpan<double> inputs) => Bias + TensorPrimitives.Dot(Weights, inputs[..Weights.Length]);
}

/// <summary>
/// Turns <see cref="Evidence"/> into the probability that a sentence was really said. Each kind of mistake has odds of its own, since
/// each is betrayed by other measures: a long, clear sentence is surely no accident, yet may still have one wrong word.
/// </summary>
/// <param name="Against">For each <see cref="Mistake"/>, those of being right instead, from the hidden units and the measures.</param>
internal sealed record Calibration(LogOdds[] Against)
{
    /// <summary>Takes the scores nearly at face value. It serves where there is too little held-out speech to fit a better one.</summary>
    public static Calibration Unfitted { get; } = new(
    [
        LogOdds.FromOne(0, Measure.Score, 3),
        LogOdds.FromOne(8, Measure.WorstDeficit, -3),
        LogOdds.FromOne(5, Measure.AdjoiningSpeech, -6),
    ]);

    /// <summary>A layer of tanh units over the measures, by which the same deficit can be damning in quiet and usual in noise.</summary>
    public LogOdds[] Hidden { get; init; } = [];

    public bool KnowsRooms => Against.Length > (int)Mistake.Room;

    public static Calibration Read(ModelReader reader)
    {
        return reader.Version < 2
            ? new(ReadEach((int)Mistake.Room))
            : new(ReadEach(reader.Read<int>())) { Hidden = ReadEach(reader.Read<int>()) };

        LogOdds[] ReadEach(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => new LogOdds(reader.Read<double>(), reader.ReadArray<double>()))];
    }

    public static double Logistic(double logOdds) => 1 / (1 + Math.Exp(-logOdds));

    /// <returns>For each <see cref="Mistake"/>, how many times likelier it is than being right.</returns>
    public double[] OddsOfMistakes(Evidence evidence)
    {
        double[] inputs = [.. Hidden.Select(unit => Math.Tanh(unit.Of(evidence.Values))), .. evidence.Values];
        return Array.ConvertAll(Against, odds => Math.Exp(-odds.Of(inputs)));
    }

    /// <param name="accidents">How many times likelier an unrelated sound is than in the trials.</param>
    public double Probability(Evidence evidence, double accidents = 1) =>
        1 / (1 + OddsOfMistakes(evidence).Select((odds, mistake) => (Mistake)mistake == Mistake.Unrelated ? accidents * odds : odds).Sum());

    public Mistake LikeliestMistake(Evidence evidence) => (Mistake)TensorPrimitives.IndexOfMax<double>(OddsOfMistakes(evidence));

    /// <param name="factors">By how many times each mistake is to be likelier.</param>
    public Calibration Expecting(IEnumerable<double> factors) =>
        this with { Against = [.. Against.Zip(factors, (odds, factor) => odds with { Bias = odds.Bias - Math.Log(factor) })] };

    public void Write(ModelWriter writer)
    {
        foreach (var layer in (LogOdds[][])[Against, Hidden])
        {
            writer.Write(layer.Length);
            foreach (var (bias, weights) in layer)
            {
                writer.Write(bias);
                writer.WriteArray<double>(weights);
            }
        }
    }
}
