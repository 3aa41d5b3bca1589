using System.Numerics.Tensors;

namespace VoiceDaemon.Recognition.Echo;

/// <summary>The latest samples of a signal in one span, with silence before the first.</summary>
internal sealed class SampleHistory(int length)
{
    /// <summary>Samples on each side that a read between samples draws on.</summary>
    public const int Reach = 12;

    private readonly int length = length;
    private readonly float[] samples = new float[length + length / 4];
    private int end = length;

    public ReadOnlySpan<float> Latest => samples.AsSpan(end - length, length);

    public void Add(ReadOnlySpan<float> more)
    {
        if (end + more.Length > samples.Length)
        {
            Latest.CopyTo(samples);
            end = length;
        }

        more.CopyTo(samples.AsSpan(end));
        end += more.Length;
    }

    public void Clear() => Array.Clear(samples);

    /// <summary>Copies the samples that ended so long ago. Between samples it interpolates, by a sinc under a Hann window.</summary>
    public void Read(double age, Span<float> output)
    {
        int whole = (int)Math.Floor(age), first = length - whole - output.Length;
        double fraction = age - whole;
        if (fraction == 0 || whole < Reach)
        {
            Latest.Slice(first, output.Length).CopyTo(output);
            return;
        }

        output.Clear();
        for (int tap = -Reach; tap < Reach; tap++)
        {
            double angle = Math.PI * (tap + fraction), weight = Math.Sin(angle) / angle * (1 + Math.Cos(angle / Reach)) / 2;
            TensorPrimitives.MultiplyAdd(Latest.Slice(first + tap, output.Length), (float)weight, output, output);
        }
    }
}
