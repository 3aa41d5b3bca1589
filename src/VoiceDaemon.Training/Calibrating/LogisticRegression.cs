using VoiceDaemon.Recognition.Confidence;

namespace VoiceDaemon.Training.Calibrating;

/// <summary>What the recogniser measured of one hypothesis, and how the hypothesis was wrong, if it was.</summary>
internal sealed record LabeledEvidence(Evidence Evidence, Mistake? Mistake)
{
    public bool IsRight => Mistake is null;
}

/// <summary>Fits a <see cref="LogOdds"/> by Newton's method.</summary>
internal static class LogisticRegression
{
    private const int Iterations = 25;

    // A weak pull towards zero, which keeps the weights finite where the outcomes can be told apart perfectly.
    private const double Ridge = 0.5;

    /// <param name="count">Of the measures, from the first, that get a weight.</param>
    public static LogOdds Fit(IReadOnlyList<LabeledEvidence> outcomes, int count)
    {
        int size = 1 + count;
        double[] weights = new double[size];
        for (int iteration = 0; iteration < Iterations; iteration++)
        {
            // Each row is a row of the Hessian, then that weight's gradient.
            double[][] system = [.. weights.Select((weight, row) =>
                (double[])[.. weights.Select((_, column) => row == column ? Ridge : 0), Ridge * weight])];
            var current = new LogOdds(weights[0], weights[1..]);
            foreach (var (evidence, mistake) in outcomes)
            {
                double probability = Calibration.Logistic(current.Of(evidence));
                double[] terms = [1, .. Evidence.Measures[..count].Select(measure => evidence[measure])];
                for (int row = 0; row < size; row++)
                {
                    system[row][size] += (probability - (mistake is null ? 1 : 0)) * terms[row];
                    for (int column = 0; column < size; column++)
                    {
                        system[row][column] += probability * (1 - probability) * terms[row] * terms[column];
                    }
                }
            }

            weights = [.. weights.Zip(Solve(system), (weight, change) => weight - change)];
        }

        return new LogOdds(weights[0], weights[1..]);
    }

    /// <summary>The mean gap between confidence and the share that was right, over ten bands of confidence.</summary>
    public static double CalibrationError(Calibration calibration, IReadOnlyList<LabeledEvidence> outcomes) => outcomes
        .Select(outcome => (Confidence: calibration.Probability(outcome.Evidence), outcome.IsRight))
        .GroupBy(each => Math.Min(9, (int)(10 * each.Confidence)))
        .Sum(band => Math.Abs(band.Sum(each => each.Confidence - (each.IsRight ? 1 : 0)))) / outcomes.Count;

    /// <summary>Gauss-Jordan elimination. The matrix is positive definite, so it needs no pivoting.</summary>
    private static IEnumerable<double> Solve(double[][] system)
    {
        foreach (var (pivot, pivotRow) in system.Index())
        {
            foreach (double[] row in system.Where(row => row != pivotRow))
            {
                double factor = row[pivot] / pivotRow[pivot];
                for (int column = 0; column < row.Length; column++)
                {
                    row[column] -= factor * pivotRow[column];
                }
            }
        }

        return system.Select((row, index) => row[^1] / row[index]);
    }
}
