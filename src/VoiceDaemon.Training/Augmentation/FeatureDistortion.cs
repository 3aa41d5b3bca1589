using System.Numerics.Tensors;

namespace VoiceDaemon.Training.Augmentation;

/// <summary>Changes that are cheapest to make in the frames themselves.</summary>
internal static class FeatureDistortion
{
    /// <summary>The same voice, talking faster or slower.</summary>
    public static Example AtTempo(Example example, int dimension, double tempo)
    {
        int frames = example.Features.Length / dimension;
        float[] stretched = new float[((int)((frames - 1) / tempo) + 1) * dimension];
        for (int frame = 0; frame < stretched.Length / dimension; frame++)
        {
            int source = Math.Min((int)Math.Round(frame * tempo), frames - 1);
            example.Features.AsSpan(source * dimension, dimension).CopyTo(stretched.AsSpan(frame * dimension));
        }

        PhoneMark[] phones = [.. example.Phones.Select(phone => phone with { End = phone.End / tempo })];
        return new Example(stretched, phones, (int)Math.Round(example.LeadIn / tempo));
    }

    /// <summary>Hides a band of channels in both halves of every frame, so that no one band is relied on (SpecAugment).</summary>
    public static void MaskBand(float[] features, int dimension, Random random)
    {
        int channels = dimension / 2, width = random.Next(1, 7), first = random.Next(channels - width + 1);
        float mean = TensorPrimitives.Sum<float>(features) / features.Length;
        for (int half = 0; half < features.Length; half += channels)
        {
            features.AsSpan(half + first, width).Fill(mean);
        }
    }
}
