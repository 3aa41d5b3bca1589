using System.Numerics.Tensors;
using VoiceDaemon.Recognition.Acoustics.Mixtures;

namespace VoiceDaemon.Training.Mixtures;

/// <summary>The weighted sums of (1, x, x²) over some frames: all that is needed to fit a Gaussian to them.</summary>
internal sealed class Moments(int dimension)
{
    private readonly double[] sums = new double[1 + 2 * dimension];

    public double Count => sums[0];

    public ReadOnlySpan<double> Sums => sums.AsSpan(1, dimension);

    public void Add(ReadOnlySpan<float> frame)
    {
        sums[0]++;
        for (int i = 0; i < frame.Length; i++)
        {
            sums[1 + i] += frame[i];
            sums[1 + dimension + i] += (double)frame[i] * frame[i];
        }
    }

    public void Add(ReadOnlySpan<double> terms, double weight) => TensorPrimitives.MultiplyAdd(terms, weight, sums, sums);

    public void Add(Moments other, double weight = 1) => Add(other.sums, weight);

    public void Clear() => Array.Clear(sums);

    public Gaussian Fit(double weight, double[]? varianceFloor = null) => new(
        weight,
        [.. Enumerable.Range(0, dimension).Select(i => sums[1 + i] / Count)],
        [.. Enumerable.Range(0, dimension).Select(i => Math.Max(Variance(i), varianceFloor?[i] ?? 1e-10))]);

    /// <summary>The frames' log likelihood under their own Gaussian, less a constant for each frame.</summary>
    public double LogLikelihood(double[] varianceFloor)
    {
        // Variances are taken relative to their floors, so the product only grows, and seldom needs a second logarithm.
        double determinant = 1, logarithm = 0;
        for (int i = 0; i < dimension; i++)
        {
            determinant *= Math.Max(Variance(i) / varianceFloor[i], 1);
            if (determinant > 1e200)
            {
                (determinant, logarithm) = (1, logarithm + Math.Log(determinant));
            }
        }

        return -0.5 * Count * (logarithm + Math.Log(determinant));
    }

    private double Variance(int i) => (sums[1 + dimension + i] - sums[1 + i] * sums[1 + i] / Count) / Count;
}
