using System.Collections.Concurrent;
using System.Numerics.Tensors;
using VoiceDaemon.Training.Augmentation;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Evaluation;

/// <summary>A sound to test in. Load it once: any number of evaluations and threads may share it.</summary>
public sealed class Noise
{
    /// <summary>Hertz. No model hears more, so the noise above this band must not count towards a signal-to-noise ratio.</summary>
    internal const int HighestRate = 16000;

    private readonly ConcurrentDictionary<int, float[][]> byRate = new();
    private readonly Sound[] sounds;

    private Noise(string name, Sound[] sounds) => (Name, this.sounds) = (name, sounds);

    /// <summary>As it was given to <see cref="Load"/>.</summary>
    public string Name { get; }

    /// <param name="name"><c>white</c>, <c>pink</c>, <c>babble</c>, an audio file, or a folder of them.</param>
    /// <param name="voices">What babble is made of. The other noises ignore them.</param>
    /// <exception cref="IOException">There is no such noise, or it is silent.</exception>
    public static Noise Load(string name, IReadOnlyList<Recording> voices)
    {
        Sound[] sounds = name switch
        {
            "white" => [MadeUpNoise.White()],
            "pink" => [MadeUpNoise.Pink()],
            "babble" => [MadeUpNoise.Babble(voices)],
            _ when Directory.Exists(name) => [.. AudioFolder.Files(name).Select(file => Sound.Read(file).At(HighestRate))],
            _ when File.Exists(name) => [Sound.Read(name).At(HighestRate)],
            _ => throw new FileNotFoundException($"{name}: there is no such noise. Give white, pink, babble, an audio file or a folder."),
        };
        return Array.FindAll(sounds, sound => sound.ActivePower() > 0) is [_, ..] audible
            ? new Noise(name, audible)
            : throw new IOException($"{name}: there is no sound in this noise. Give another.");
    }

    /// <summary>The files that a noise is read from. The made-up ones have none.</summary>
    internal static IEnumerable<string> Files(string? name) =>
        name is null or "white" or "pink" or "babble" ? [] : Directory.Exists(name) ? AudioFolder.Files(name) : [name];

    /// <summary>Its sounds one after another and equally loud, like a radio's programmes, at a mean power of one.</summary>
    internal float[] InTurn() => NoiseBank.Normalize(
    [
        .. from sound in sounds
           let gain = (float)(1 / Math.Sqrt(sound.ActivePower()))
           from sample in sound.At(HighestRate).Samples
           select gain * sample,
    ]);

    /// <summary>
    /// Adds a random excerpt of the noise, with half a second of it alone on either side, as on a live microphone.
    /// </summary>
    /// <param name="decibels">The speech's <see cref="Sound.ActivePower"/> over the mean power of that excerpt.</param>
    internal Sound Mix(Sound speech, double decibels, Random random)
    {
        speech = speech.At(Math.Min(speech.SampleRate, HighestRate));
        float[][] choices = byRate.GetOrAdd(speech.SampleRate, rate => Array.ConvertAll(sounds, sound => sound.At(rate).Samples));
        int margin = speech.SampleRate / 2;
        float[] mixed;
        do
        {
            // A recorded noise may have gaps of digital silence, which no gain would bring to the ratio.
            mixed = NoiseBank.Excerpt(random.Pick(choices), speech.Samples.Length + 2 * margin, random);
        }
        while (Sound.PowerOf(mixed) == 0);

        double wanted = speech.ActivePower() / Math.Pow(10, decibels / 10);
        TensorPrimitives.Multiply(mixed, (float)Math.Sqrt(wanted / Sound.PowerOf(mixed)), mixed);
        var middle = mixed.AsSpan(margin, speech.Samples.Length);
        TensorPrimitives.Add(middle, speech.Samples, middle);
        TensorPrimitives.Divide(mixed, Math.Max(1, Math.Abs(TensorPrimitives.MaxMagnitude<float>(mixed))), mixed);
        return speech with { Samples = mixed };
    }
}
