using System.Numerics.Tensors;
using VoiceDaemon.Training.Augmentation;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Evaluation;

/// <summary>Half a minute of the noises that need no file. They are always the same; a seed only picks the excerpt that is used.</summary>
internal static class MadeUpNoise
{
    private const int SampleRate = Noise.HighestRate;
    private const int Length = 30 * SampleRate;
    private const int Talkers = 8;

    // Hertz. Below this pink noise is flat, or much of its power would be rumble that no front end hears.
    private const double LowestPink = 50;

    public static Sound White()
    {
        var random = new Random(1);
        return new Sound([.. Enumerable.Range(0, Length).Select(_ => (float)random.Gaussian())], SampleRate);
    }

    /// <summary>A pole and a zero in each octave, half an octave apart, make a staircase that falls by 3 dB an octave.</summary>
    public static Sound Pink()
    {
        var sound = White();
        for (double hertz = LowestPink; hertz < SampleRate; hertz *= 2)
        {
            double pole = Root(hertz), zero = Root(hertz * Math.Sqrt(2)), input = 0, output = 0;
            foreach (ref float sample in sound.Samples.AsSpan())
            {
                (input, output) = (sample, sample - zero * input + pole * output);
                sample = (float)output;
            }
        }

        return sound;

        static double Root(double hertz) => Math.Exp(-2 * Math.PI * hertz / SampleRate);
    }

    /// <summary>Eight equally loud talkers at once. They speak backwards, so that no word of the test is in the noise.</summary>
    public static Sound Babble(IReadOnlyList<Recording> voices)
    {
        var random = new Random(1);
        List<Recording> usable = [.. voices];
        Dictionary<Recording, float[]> known = [];
        float[] babble = new float[Length];
        for (int position = 0; position < Talkers * Length && usable.Count > 0;)
        {
            var voice = random.Pick(usable);
            float[] samples = known.GetValueOrDefault(voice) ?? (known[voice] = Backwards(voice));
            if (samples.Length == 0)
            {
                usable.Remove(voice);
            }

            // One long stream is wound eight times round. The gaps keep its turns out of step, however few the voices.
            position += random.Next(SampleRate / 10);
            foreach (float sample in samples)
            {
                babble[position++ % Length] += sample;
            }
        }

        return new Sound(babble, SampleRate);
    }

    private static float[] Backwards(Recording voice)
    {
        try
        {
            var sound = Sound.Read(voice.Path).At(SampleRate);
            if (sound.ActivePower() is not (> 0 and var power))
            {
                return [];
            }

            TensorPrimitives.Divide(sound.Samples, (float)Math.Sqrt(power), sound.Samples);
            Array.Reverse(sound.Samples);
            return sound.Samples;
        }
        catch (IOException)
        {
            // The evaluation names the recording when its turn comes.
            return [];
        }
    }
}
