using System.Numerics.Tensors;
using VoiceDaemon.Audio;

namespace VoiceDaemon.Training.Augmentation;

/// <summary>Makes speech higher and slower, by waveform-similarity overlap-add (Verhelst and Roelands, 1993).</summary>
internal static class Singing
{
    // Samples: 16 ms, and a search over a low voice's period.
    private const int Hop = 256;
    private const int Search = 160;

    /// <returns>As many samples as it is given, made from the first of them.</returns>
    public static float[] From(float[] speech, Random random)
    {
        float[] source = Resampler.Convert(speech, 5 * random.Next(20, 28), 100), sung = new float[speech.Length];
        double pace = random.Between(0.25, 0.6);
        int latest = source.Length - 2 * Hop - Search;
        for (int first = 0, following = 0; first + Hop <= sung.Length && latest >= 0; first += Hop)
        {
            int due = Math.Min((int)(first * pace), latest);
            int best = Enumerable.Range(due, Search)
                .MaxBy(start => TensorPrimitives.Dot<float>(source.AsSpan(start, Hop), source.AsSpan(following, Hop)));
            for (int i = 0; i < Hop; i++)
            {
                sung[first + i] = float.Lerp(source[following + i], source[best + i], (float)i / Hop);
            }

            following = best + Hop;
        }

        return sung;
    }
}
