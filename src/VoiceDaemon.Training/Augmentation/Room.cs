using System.Numerics.Tensors;
using VoiceDaemon.Features.Spectra;
using VoiceDaemon.Training.Data;

namespace VoiceDaemon.Training.Augmentation;

/// <summary>
/// Plays audio in made-up rooms: the direct sound, a few reflections, and a tail of noise that dies away, treble first (Polack's model).
/// </summary>
internal sealed class Room
{
    public const int ResponseLength = 16384;

    private const int Size = 32768;
    private const int BlockLength = Size - ResponseLength;

    private readonly FourierTransform transform = new(Size);
    private readonly float[] responseReal = new float[Size];
    private readonly float[] responseImaginary = new float[Size];
    private readonly float[] real = new float[Size];
    private readonly float[] imaginary = new float[Size];

    /// <summary>The direct sound keeps its place, so the phones stay aligned.</summary>
    public float[] Reverberate(float[] samples, Random random)
    {
        Invent(responseReal, random);
        return Convolve(samples);
    }

    /// <param name="response">Zero beyond its first <see cref="ResponseLength"/> samples.</param>
    internal float[] Convolve(float[] samples, ReadOnlySpan<float> response)
    {
        Array.Clear(responseReal);
        response.CopyTo(responseReal);
        return Convolve(samples);
    }

    private static void Invent(float[] response, Random random)
    {
        Array.Clear(response);
        bool isBare = random.Chance(0.45);
        double reverberationTime = isBare ? random.Between(0.7, 1.8) : random.LogBetween(0.15, 1.0);
        double trebleTime = reverberationTime * random.Between(0.4, 1);
        double bassDecay = DecayPerSample(reverberationTime), trebleDecay = DecayPerSample(trebleTime);
        double bass = 0, bassGain = 1, trebleGain = random.LogBetween(0.3, 1.5), smoothing = random.Between(0.15, 0.6);
        for (int i = random.Next(16, 160); i < ResponseLength; i++, bassGain *= bassDecay, trebleGain *= trebleDecay)
        {
            double noise = random.Between(-1, 1);
            bass += smoothing * (noise - bass);
            response[i] = (float)(bass * bassGain + (noise - bass) * trebleGain);
        }

        TensorPrimitives.Divide(response, TensorPrimitives.Norm<float>(response), response);
        for (int reflections = random.Next(2, 12); reflections > 0; reflections--)
        {
            response[random.Next(10, 700)] += (float)random.Between(-0.3, 0.4);
        }

        double directToReverberant = isBare ? random.Between(-16, 3) : random.Between(-10, 10);
        response[0] = TensorPrimitives.Norm<float>(response) * (float)Math.Pow(10, directToReverberant / 20);

        static double DecayPerSample(double secondsForSixtyDecibels) =>
            Math.Pow(1e-3, 1 / (secondsForSixtyDecibels * SpeechCorpus.SampleRate));
    }

    /// <summary>Overlap-add. The response is real, so one complex transform carries two blocks.</summary>
    private float[] Convolve(float[] samples)
    {
        Array.Clear(responseImaginary);
        TensorPrimitives.Divide(responseReal, Size, responseReal);
        transform.Transform(responseReal, responseImaginary);
        float[] wet = new float[samples.Length];
        for (int first = 0; first < samples.Length; first += 2 * BlockLength)
        {
            Load(real, first);
            Load(imaginary, first + BlockLength);
            transform.Transform(real, imaginary);
            for (int i = 0; i < Size; i++)
            {
                var (x, y) = (responseReal[i], responseImaginary[i]);
                (real[i], imaginary[i]) = (real[i] * x - imaginary[i] * y, real[i] * y + imaginary[i] * x);
            }

            transform.Transform(real: imaginary, imaginary: real);
            Store(real, first);
            Store(imaginary, first + BlockLength);
        }

        return wet;

        void Load(float[] block, int first)
        {
            Array.Clear(block);
            Part(samples, first, BlockLength).CopyTo(block);
        }

        void Store(float[] block, int first)
        {
            var target = Part(wet, first, Size);
            TensorPrimitives.Add(target, block.AsSpan(0, target.Length), target);
        }

        static Span<float> Part(float[] whole, int first, int length) =>
            first < whole.Length ? whole.AsSpan(first, Math.Min(length, whole.Length - first)) : [];
    }
}
