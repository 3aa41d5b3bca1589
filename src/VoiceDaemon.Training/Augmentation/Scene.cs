using System.Numerics.Tensors;
using VoiceDaemon.Training.Data;

namespace VoiceDaemon.Training.Augmentation;

/// <summary>Puts clean speech somewhere in the world: a room, noise, other voices and a microphone. For one thread at a time.</summary>
/// <param name="voices">Recordings to make babble from.</param>
internal sealed class Scene(NoiseBank noises, SpeechCorpus corpus, IReadOnlyList<Clip> voices)
{
    private readonly Room room = new();

    /// <param name="harshness">From 0 to 1: how often the speech is spoiled, compared with training.</param>
    /// <param name="talkComesFirst">
    /// Lets other voices begin before the speaker. A network cannot be taught to ignore them there, since nothing yet tells them from
    /// the voice to listen to, but the confidence in the command that follows must survive them.
    /// </param>
    public float[] Record(Take take, Random random, double harshness = 1, bool talkComesFirst = false)
    {
        float[] samples = random.Chance(0.4 * harshness) ? room.Reverberate(take.Samples, random) : [.. take.Samples];
        double power = Take.ActivePower(samples);
        if (random.Chance(0.7 * harshness))
        {
            Mix(samples, Noise(samples.Length, random), power, random.Chance(0.6) ? random.Between(-4, 12) : random.Between(8, 28));
        }
        else if (random.Chance(0.7))
        {
            Mix(samples, noises.Steady(samples.Length, random), power, random.Between(30, 65));
        }

        if (random.Chance(0.2 * harshness))
        {
            float[] talk = Talk(samples.Length, random.Next(1, 4), random.Chance(0.5), random);
            talk.AsSpan(0, talkComesFirst ? 0 : Math.Min(talk.Length, take.Onset + 10 * Take.Hop)).Clear();
            Mix(samples, talk, power, random.Between(8, 24));
        }

        return Transmit(samples, random, harshness);
    }

    /// <summary>Speech over a radio or a television, which plays from the take's first sample to its last.</summary>
    public float[] RecordOverBroadcast(Take take, Random random)
    {
        float[] samples = random.Chance(0.3) ? room.Reverberate(take.Samples, random) : [.. take.Samples];
        double power = Take.ActivePower(samples);
        bool isSong = random.Chance(0.4);
        Mix(samples, Broadcast(samples.Length, isSong, random), power, isSong ? random.Between(1, 14) : random.Between(6, 18));
        Mix(samples, noises.Steady(samples.Length, random), power, random.Between(20, 60));
        return Transmit(samples, random, harshness: 0.6);
    }

    /// <param name="withTalk">Adds distant voices, which are the likeliest source of an invented command.</param>
    public float[] RecordNoise(int length, Random random, bool withTalk = false)
    {
        float[] sound = Noise(length, random);
        for (int gaps = random.Chance(0.4) ? random.Next(1, 4) : 0; gaps > 0; gaps--)
        {
            // A noise gate or a lost packet leaves a hole in one noise with another in it, and their edges resemble consonants.
            var gap = sound.AsSpan(random.Next(length));
            gap = gap[..Math.Min(gap.Length, random.Next(15, 70) * Take.Hop)];
            TensorPrimitives.Multiply(noises.Draw(gap.Length, random), (float)random.LogBetween(0.1, 10), gap);
        }

        if (withTalk)
        {
            Mix(sound, Talk(length, random.Next(1, 4), isDistant: true, random), 1, random.Between(-10, 3));
        }

        return Transmit(sound, random, harshness: 1);
    }

    private static float[] Transmit(float[] samples, Random random, double harshness)
    {
        if (random.Chance(0.5 * harshness))
        {
            Channel.Colour(samples, random);
        }

        samples = random.Chance(0.2 * harshness) ? Channel.Telephone(samples, random) : samples;
        Channel.Digitize(samples, random);
        return samples;
    }

    /// <param name="sound">Of power one.</param>
    private static void Mix(float[] samples, float[] sound, double speechPower, double decibelsBelow) =>
        TensorPrimitives.MultiplyAdd(sound, (float)Math.Sqrt(speechPower / Math.Pow(10, decibelsBelow / 10)), samples, samples);

    private float[] Noise(int length, Random random)
    {
        float[] sound = random.Chance(0.3) ? Talk(length, random.Next(4, 10), random.Chance(0.6), random) : noises.Draw(length, random);
        if (random.Chance(0.3))
        {
            Mix(sound, noises.Draw(length, random), 1, random.Between(0, 12));
        }
        else if (random.Chance(0.2))
        {
            Mix(sound, Talk(length, random.Next(2, 4), isDistant: true, random), 1, random.Between(-2, 8));
        }

        return NoiseBank.Normalize(sound);
    }

    /// <param name="isSong">Draws the voice out, and accompanies it. Corpora hold no singing, and this is the nearest to it.</param>
    /// <returns>One voice through a loudspeaker, of mean power one.</returns>
    private float[] Broadcast(int length, bool isSong, Random random)
    {
        float[] sound = isSong ? Singing.From(Voice(length, random), random) : Voice(length, random);
        if (isSong || random.Chance(0.15))
        {
            Mix(sound, noises.Draw(length, random), 1, isSong ? random.Between(-6, 3) : random.Between(0, 15));
        }

        if (random.Chance(0.12))
        {
            Channel.LeaveResidue(sound, random);
        }

        if (random.Chance(0.5))
        {
            Channel.Colour(sound, random);
        }

        return NoiseBank.Normalize(random.Chance(0.6) ? room.Reverberate(sound, random) : sound);
    }

    /// <returns>Voices at once, of mean power one.</returns>
    private float[] Talk(int length, int talkers, bool isDistant, Random random)
    {
        float[] crowd = new float[length];
        for (int talker = 0; talker < talkers; talker++)
        {
            Mix(crowd, Voice(length, random), 1, random.Between(0, 6));
        }

        return NoiseBank.Normalize(isDistant ? room.Reverberate(crowd, random) : crowd);
    }

    /// <returns>Speech of active power one.</returns>
    private float[] Voice(int length, Random random)
    {
        float[] voice = NoiseBank.Excerpt(corpus.Samples(random.Pick(voices).Number), length, random);
        TensorPrimitives.Multiply(voice, (float)(1 / Math.Sqrt(Take.ActivePower(voice))), voice);
        return voice;
    }
}
