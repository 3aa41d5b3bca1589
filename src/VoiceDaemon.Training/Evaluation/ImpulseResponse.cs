using System.Numerics.Tensors;
using VoiceDaemon.Training.Augmentation;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Evaluation;

/// <summary>A measured room. Any number of evaluations and threads may share it.</summary>
public sealed class ImpulseResponse
{
    private const int LongestSeconds = 10;

    private readonly float[] response;

    private ImpulseResponse(string name, float[] response) => (Name, this.response) = (name, response);

    /// <summary>As it was given to <see cref="Load"/>.</summary>
    public string Name { get; }

    /// <exception cref="IOException">The file is unreadable, silent, or too long to be a room's response.</exception>
    public static ImpulseResponse Load(string path) => Sound.Read(path) switch
    {
        { Seconds: > LongestSeconds } => throw new IOException($"{path}: an impulse response may last {LongestSeconds} s at most."),
        var sound when sound.Samples.AsSpan().ContainsAnyExcept(0) => new(path, sound.At(Noise.HighestRate).Samples),
        _ => throw new IOException($"{path}: there is no sound in this impulse response. Give another."),
    };

    /// <returns>The sound with its echoes' tail, at the same peak.</returns>
    internal Sound Play(Sound sound)
    {
        float[] dry = [.. sound.At(Noise.HighestRate).Samples, .. new float[response.Length]], wet = new float[dry.Length];
        var room = new Room();
        foreach (var (index, part) in response.Chunk(Room.ResponseLength).Index())
        {
            var delayed = wet.AsSpan(index * Room.ResponseLength);
            TensorPrimitives.Add(delayed, room.Convolve(dry, part).AsSpan(0, delayed.Length), delayed);
        }

        TensorPrimitives.Multiply(wet, Peak(dry) / Math.Max(Peak(wet), 1e-20f), wet);
        return new Sound(wet, Noise.HighestRate);

        static float Peak(float[] samples) => Math.Abs(TensorPrimitives.MaxMagnitude<float>(samples));
    }
}
