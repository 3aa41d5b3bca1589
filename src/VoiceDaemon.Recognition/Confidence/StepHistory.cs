using System.Runtime.InteropServices;
using VoiceDaemon.Recognition.Acoustics;

namespace VoiceDaemon.Recognition.Confidence;

/// <summary>What the <see cref="GarbageModel"/> heard at recent steps, and how loud they were.</summary>
internal sealed class StepHistory(int phoneCount)
{
    private readonly List<float> phones = [];
    private readonly List<float> levels = [];

    /// <summary>The oldest step that is remembered.</summary>
    public int First { get; private set; }

    /// <summary>The step after the newest.</summary>
    public int End => First + levels.Count;

    public void Add(ReadOnlySpan<float> phoneProbabilities, float decibels)
    {
        phones.AddRange(phoneProbabilities);
        levels.Add(decibels);
    }

    public ReadOnlySpan<float> Phones(int step) => CollectionsMarshal.AsSpan(phones).Slice((step - First) * phoneCount, phoneCount);

    public float Speech(int step) => 1 - Phones(step)[PhoneSet.Silence];

    /// <summary>Decibels.</summary>
    public float Level(int step) => levels[step - First];

    public void ForgetBefore(int step)
    {
        int count = Math.Clamp(step - First, 0, levels.Count);
        phones.RemoveRange(0, count * phoneCount);
        levels.RemoveRange(0, count);
        First += count;
    }

    public void Reset()
    {
        ForgetBefore(End);
        First = 0;
    }
}
