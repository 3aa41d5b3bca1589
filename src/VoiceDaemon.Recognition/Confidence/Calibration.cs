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

    /// <summary>It was the room's own talk or song. Only a room with a lasting sound has odds against this.</summary>
    Room = 3,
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
/// <param name="Against">For each <see cref="Mistake"/> but the last.</param>
internal sealed record Calibration(LogOdds[] Against)
{
    /// <summary>Takes the scores nearly at face value. It serves where there is too little held-out speech to fit a better one.</summary>
    public static Calibration Unfitted { get; } = new(
    [
        LogOdds.FromOne(0, Measure.Score, 3),
        LogOdds.FromOne(8, Measure.WorstDeficit, -3),
        LogOdds.FromOne(5, Measure.AdjoiningSpeech, -6),
    ]);

    /// <summary>
    /// In place of <see cref="Against"/> where the room has a lasting sound, since speech around a sentence then says little and its
    /// loudness much. It is empty in a model that was not calibrated on rooms.
    /// </summary>
    public LogOdds[] AgainstInRoom { get; init; } = [];

    public static Calibration Read(ModelReader reader)
    {
        return new(ReadEach((int)Mistake.Room)) { AgainstInRoom = ReadEach(reader.Version < 2 ? 0 : reader.Read<int>()) };

        LogOdds[] ReadEach(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => new LogOdds(reader.Read<double>(), reader.ReadArray<double>()))];
    }

    public static double Logistic(double logOdds) => 1 / (1 + Math.Exp(-logOdds));

    /// <param name="accidents">
    /// How many times likelier an unrelated sound is than in the trials. Trials in rooms had their full share of those already.
    /// </param>
    public double Probability(Evidence evidence, double accidents = 1)
    {
        var against = For(evidence);
        double unrelated = against == AgainstInRoom ? 1 : accidents;
        var odds = against.Select((each, mistake) => Math.Exp(-each.Of(evidence)) * (mistake == (int)Mistake.Unrelated ? unrelated : 1));
        return 1 / (1 + odds.Sum());
    }

    public Mistake LikeliestMistake(Evidence evidence) => (Mistake)For(evidence).Index().MinBy(odds => odds.Item.Of(evidence)).Index;

    public void Write(ModelWriter writer)
    {
        Array.ForEach(Against, WriteOne);
        writer.Write(AgainstInRoom.Length);
        Array.ForEach(AgainstInRoom, WriteOne);

        void WriteOne(LogOdds odds)
        {
            writer.Write(odds.Bias);
            writer.WriteArray<double>(odds.Weights);
        }
    }

    private LogOdds[] For(Evidence evidence) => evidence.IsInRoom && AgainstInRoom.Length > 0 ? AgainstInRoom : Against;
}
