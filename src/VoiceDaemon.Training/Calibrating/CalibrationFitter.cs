using System.Numerics.Tensors;
using VoiceDaemon.Recognition.Confidence;
using VoiceDaemon.Training.Augmentation;

namespace VoiceDaemon.Training.Calibrating;

/// <summary>
/// Fits a <see cref="Calibration"/> by Adam, as a softmax over being right and each mistake. It works on measures of mean zero and
/// variance one. A unit is a row of weights, whose last is its bias.
/// </summary>
internal sealed class CalibrationFitter
{
    private const int Updates = 6000;
    private const int BatchSize = 256;
    private const double LearningRate = 0.01;

    // The precision of a Gaussian prior on each weight, which keeps the network smooth where the trials are few.
    private const double Ridge = 4;

    private static readonly int Measures = Evidence.Measures.Length;

    private readonly int hidden;
    private readonly double[][] units;
    private readonly double[][] gradients;

    private CalibrationFitter(int hidden, int mistakes, Random random)
    {
        this.hidden = hidden;
        units = [.. Enumerable.Range(0, hidden + mistakes).Select(unit =>
            Enumerable.Range(0, (unit < hidden ? 0 : hidden) + Measures + 1).Select(_ => 0.1 * random.Gaussian()).ToArray())];
        gradients = Zeros();
    }

    /// <param name="mistakes">How many of the first kinds get odds. The outcomes hold no others.</param>
    public static Calibration Fit(IReadOnlyList<LabeledEvidence> outcomes, int mistakes, int hidden, Random random)
    {
        double[][] columns = [.. Evidence.Measures.Select(measure => outcomes.Select(outcome => outcome.Evidence[measure]).ToArray())];
        double[] means = [.. columns.Select(column => column.Average())];
        double[] deviations = [.. columns.Select(column => TensorPrimitives.StdDev<double>(column) + 1e-3)];
        var fitter = new CalibrationFitter(hidden, mistakes, random);
        fitter.Descend([.. outcomes.Select(outcome => (Standardize(outcome.Evidence), outcome.Mistake))], random);
        return new([.. fitter.units[hidden..].Select(OnPlainMeasures)]) { Hidden = [.. fitter.units[..hidden].Select(OnPlainMeasures)] };

        double[] Standardize(Evidence evidence) =>
            [.. new double[hidden], .. evidence.Values.ToArray().Select((value, i) => (value - means[i]) / deviations[i]), 1];

        LogOdds OnPlainMeasures(double[] unit)
        {
            double[] weights = [.. unit[^(Measures + 1)..^1].Zip(deviations, (weight, deviation) => weight / deviation)];
            return new(unit[^1] - TensorPrimitives.Dot<double>(weights, means), [.. unit[..^(Measures + 1)], .. weights]);
        }
    }

    /// <summary>Moves only the biases, until each mistake is expected as often as it came (iterative proportional fitting).</summary>
    public static Calibration Shift(Calibration calibration, IReadOnlyList<LabeledEvidence> outcomes)
    {
        double[][] odds = [.. outcomes.Select(outcome => calibration.OddsOfMistakes(outcome.Evidence))];
        double[] factors = [.. calibration.Against.Select(_ => 1.0)];
        for (int round = 0; round < 200; round++)
        {
            foreach (int mistake in Enumerable.Range(0, factors.Length))
            {
                // One more on each side, so that a mistake which never came keeps finite odds.
                double expected = odds.Sum(each => each[mistake] * factors[mistake] / (1 + TensorPrimitives.Dot<double>(each, factors)));
                factors[mistake] *= (outcomes.Count(outcome => outcome.Mistake == (Mistake)mistake) + 1) / (expected + factors[mistake]);
            }
        }

        return calibration.Expecting(factors);
    }

    private void Descend((double[] Inputs, Mistake? Mistake)[] examples, Random random)
    {
        double[][] firstMoments = Zeros(), secondMoments = Zeros();
        for (int update = 1; update <= Updates; update++)
        {
            Array.ForEach(random.GetItems(examples, BatchSize), example => AddGradient(example.Inputs, example.Mistake));
            double rate = LearningRate * (1 - (double)update / Updates) * Math.Sqrt(1 - Math.Pow(0.99, update));
            foreach (var (unit, weights) in units.Index())
            {
                for (int i = 0; i < weights.Length; i++)
                {
                    double gradient = gradients[unit][i] / BatchSize + (i + 1 < weights.Length ? Ridge * weights[i] / examples.Length : 0);
                    double first = firstMoments[unit][i] += 0.1 * (gradient - firstMoments[unit][i]);
                    double second = secondMoments[unit][i] += 0.01 * (gradient * gradient - secondMoments[unit][i]);
                    (weights[i], gradients[unit][i]) = (weights[i] - rate * first / (Math.Sqrt(second) + 1e-8), 0);
                }
            }
        }
    }

    /// <param name="inputs">Room for the hidden units, then the measures, then a one.</param>
    private void AddGradient(Span<double> inputs, Mistake? mistake)
    {
        Span<double> measures = inputs[hidden..], odds = stackalloc double[units.Length - hidden], blame = stackalloc double[hidden];
        for (int unit = 0; unit < hidden; unit++)
        {
            inputs[unit] = Math.Tanh(TensorPrimitives.Dot(units[unit], measures));
        }

        for (int kind = 0; kind < odds.Length; kind++)
        {
            odds[kind] = Math.Exp(-TensorPrimitives.Dot(units[hidden + kind], inputs));
        }

        for (int kind = 0; kind < odds.Length; kind++)
        {
            double error = (mistake == (Mistake)kind ? 1 : 0) - odds[kind] / (1 + TensorPrimitives.Sum<double>(odds));
            TensorPrimitives.MultiplyAdd(inputs, error, gradients[hidden + kind], gradients[hidden + kind]);
            TensorPrimitives.MultiplyAdd(units[hidden + kind].AsSpan(0, hidden), error, blame, blame);
        }

        for (int unit = 0; unit < hidden; unit++)
        {
            TensorPrimitives.MultiplyAdd(measures, blame[unit] * (1 - inputs[unit] * inputs[unit]), gradients[unit], gradients[unit]);
        }
    }

    private double[][] Zeros() => Array.ConvertAll(units, weights => new double[weights.Length]);
}
