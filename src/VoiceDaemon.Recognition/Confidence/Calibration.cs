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
}

/// <summary>The log odds that a hypothesis is right rather than wrong in one way, as a linear function of its measures.</summary>
/// <param name="Weights">By the number of their <see cref="Measure"/>. Any that a model file lacks are zero.</param>
internal sealed record LogOdds(double Bias, double[] Weights)
{
    public static LogOdds FromOne(double bias, Measure measure, double weight) => new(bias, [.. new double[(int)measure], weight]);

    public double Of(Evidence evidence) => Bias + Weights.Zip(Evidence.Measures, (weight, measure) => weight * evidence[measure]).Sum();
}

/// <summary>
/// Turns <see cref="Evidence"/> into the probability that a sentence was really said. Each kind of mistake has odds of its own, since
/// each is betrayed by other measures: a long, clear sentence is surely no accident, yet may still have one wrong word.
/// </summary>
/// <param name="Against">For each <see cref="Mistake"/>.</param>
internal sealed record Calibration(LogOdds[] Against)
{
    /// <summary>Takes the scores nearly at face value. It serves where there is too little held-out speech to fit a better one.</summary>
    public static Calibration Unfitted { get; } = new(
    [
        LogOdds.FromOne(0, Measure.Score, 3),
        LogOdds.FromOne(8, Measure.WorstDeficit, -3),
        LogOdds.FromOne(5, Measure.AdjoiningSpeech, -6),
    ]);

    public static Calibration Read(ModelReader reader) =>
        new([.. Enum.GetValues<Mistake>().Select(_ => new LogOdds(reader.Read<double>(), reader.ReadArray<double>()))]);

    public static double Logistic(double logOdds) => 1 / (1 + Math.Exp(-logOdds));

    /// <param name="accidents">How many times likelier an unrelated sound is than in the trials.</param>
    public double Probability(Evidence evidence, double accidents = 1) => 1 / (1 + Against.Index()
        .Sum(odds => Math.Exp(-odds.Item.Of(evidence)) * ((Mistake)odds.Index == Mistake.Unrelated ? accidents : 1)));

    public Mistake LikeliestMistake(Evidence evidence) => (Mistake)Against.Index().MinBy(odds => odds.Item.Of(evidence)).Index;

    public void Write(ModelWriter writer)
    {
        foreach (var odds in Against)
        {
            writer.Write(odds.Bias);
            writer.WriteArray<double>(odds.Weights);
        }
    }
}
