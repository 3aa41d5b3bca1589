using System.Numerics.Tensors;
using VoiceDaemon.Audio;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Training.Data;

namespace VoiceDaemon.Training.Augmentation;

/// <summary>Sounds without speech: the user's recordings at several speeds, and hiss, rumble and clatter that it makes itself.</summary>
internal sealed class NoiseBank
{
    private const int Rate = SpeechCorpus.SampleRate;

    private static readonly int[] SpeedPercents = [70, 85, 100, 120, 145];

    // By folder. Each is drawn from equally often, so that a few tunes are not lost among a thousand knocks.
    private readonly float[][][] recorded;
    private readonly float[] white;

    public NoiseBank(IReadOnlyList<string> files, TrainingRun run)
    {
        // A long recording holds more variety than a short one, but not in proportion: each is entered by the root of its length.
        recorded =
        [
            .. from file in run.Map("Reading noise", files, file => (Folder: Path.GetDirectoryName(file), Versions: Read(file, run)))
               from samples in file.Versions
               from _ in Enumerable.Range(0, (int)Math.Ceiling(Math.Sqrt((double)file.Versions[0].Length / Rate / 8)))
               group samples by file.Folder into folder
               select folder.ToArray(),
        ];
        var random = new Random(0);
        white = [.. Enumerable.Range(0, 30 * Rate).Select(_ => (float)random.Gaussian())];
    }

    public static string[] FilesIn(IEnumerable<string> folders) => [.. folders.SelectMany(FilesIn)];

    /// <summary>Scales a sound to a mean power of one, in place.</summary>
    public static float[] Normalize(float[] samples)
    {
        TensorPrimitives.Multiply(
            samples, 1 / MathF.Sqrt(TensorPrimitives.SumOfSquares<float>(samples) / samples.Length + 1e-20f), samples);
        return samples;
    }

    /// <summary>Part of a sound from anywhere in it, looped where it is too short.</summary>
    public static float[] Excerpt(float[] sound, int length, Random random)
    {
        float[] excerpt = GC.AllocateUninitializedArray<float>(length);
        for (int filled = 0, from = random.Next(sound.Length); filled < length; from = 0)
        {
            int count = Math.Min(length - filled, sound.Length - from);
            sound.AsSpan(from, count).CopyTo(excerpt.AsSpan(filled));
            filled += count;
        }

        return excerpt;
    }

    /// <returns>A sound of mean power one.</returns>
    public float[] Draw(int length, Random random)
    {
        if (recorded.Length == 0 || random.Chance(0.3))
        {
            return random.Chance(0.75) ? Steady(length, random) : Clatter(length, random);
        }

        float[] sound = Excerpt(random.Pick(random.Pick(recorded)), length, random);
        if (random.Chance(0.2))
        {
            Array.Reverse(sound);
        }

        if (random.Chance(0.5))
        {
            Channel.Colour(sound, random);
        }

        return Normalize(sound);
    }

    /// <summary>Anything from white hiss through pink to the rumble of a car.</summary>
    public float[] Steady(int length, Random random)
    {
        float[] sound = Excerpt(white, length, random);
        if (random.Chance(0.75))
        {
            // Three one-pole filters, two octaves or more apart, approximate any slope between them.
            float slope = (float)random.Between(0.2, 1.1), step = MathF.Pow(5, slope), low = 0, middle = 0, high = 0;
            foreach (ref float sample in sound.AsSpan())
            {
                (low, middle, high) = (0.98f * low + 0.02f * sample, 0.9f * middle + 0.1f * sample, 0.5f * high + 0.5f * sample);
                sample = (low * step + middle) * step + high + sample / (step * step);
            }
        }

        return Normalize(sound);
    }

    private static IEnumerable<string> FilesIn(string folder) =>
        Directory.Exists(folder) && Directory.GetFiles(folder, "*", SearchOption.AllDirectories) is [_, ..] files
            ? files.Order(StringComparer.Ordinal)
            : throw new IOException($"{folder}: this is not a folder with noise recordings in it.");

    private static float[][] Read(string file, TrainingRun run)
    {
        try
        {
            float[] samples = AudioFile.ReadAll(file, Rate);
            return samples.Length < Rate / 10 ? [] : [.. SpeedPercents.Select(percent => Resampler.Convert(samples, percent, 100))];
        }
        catch (IOException fault)
        {
            run.Note($"Not used as noise: {fault.Message}");
            return [];
        }
    }

    /// <summary>Knocks and clinks over a faint bed: each a burst of noise through a few sharp resonances.</summary>
    private float[] Clatter(int length, Random random)
    {
        float[] sound = Steady(length, random);
        TensorPrimitives.Multiply(sound, (float)random.LogBetween(0.003, 0.1), sound);
        double meanGap = random.LogBetween(0.08, 0.8) * Rate;
        for (int start = random.Next(Math.Min(length, (int)meanGap)); start < length; start += (int)(meanGap * random.Between(0.1, 2)))
        {
            float[] knock = Excerpt(white, Math.Min(Rate / 3, length - start), random);
            float gain = (float)random.LogBetween(0.1, 1), decay = MathF.Exp(-1 / (float)(random.LogBetween(0.002, 0.04) * Rate));
            foreach (ref float sample in knock.AsSpan())
            {
                sample *= gain = Math.Max(gain * decay, 1e-9f);
            }

            for (int resonances = random.Next(1, 4); resonances > 0; resonances--)
            {
                Biquad.Peak(random.LogBetween(200, 7000), random.LogBetween(1, 40), random.Between(10, 28)).Apply(knock);
            }

            TensorPrimitives.Add(sound.AsSpan(start, knock.Length), knock, sound.AsSpan(start, knock.Length));
        }

        return Normalize(sound);
    }
}
