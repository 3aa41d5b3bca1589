using VoiceDaemon.Recognition;

namespace VoiceDaemon.Service.Dialogue;

/// <summary>
/// Replaces the audio with silence while the daemon must not listen. The stream's time goes on, and an open utterance ends.
/// </summary>
internal sealed class AudioGate(int sampleRate, TimeProvider time) : IStage<ReadOnlyMemory<float>, ReadOnlyMemory<float>>
{
    /// <summary>Covers the sound card's buffers and the room's echo.</summary>
    public static readonly TimeSpan EchoTime = TimeSpan.FromMilliseconds(300);

    private readonly Lock gate = new();
    private float[] silence = [];
    private volatile bool isShut;
    private long? outputBegan;
    private TimeSpan? outputLength;
    private long samplesSinceOutputBegan;
    private long heldUntil;
    private long samplesHeard;
    private long lastHeldSample;

    /// <summary>Muted, or waiting for the talk button.</summary>
    public bool IsShut { get => isShut; set => isShut = value; }

    /// <summary>
    /// Marks what is said for a while as not meant, in place of any earlier hold. The audio passes, so that an urgent command is still
    /// heard. It ends by itself, since whoever asked may be gone.
    /// </summary>
    public void Hold(TimeSpan span) =>
        Volatile.Write(ref heldUntil, time.GetTimestamp() + (long)(span.TotalSeconds * time.TimestampFrequency));

    /// <summary>Whether there has been a hold since this second of the stream. Ask on the pipeline's thread.</summary>
    public bool WasHeldSince(double start) => start * sampleRate < lastHeldSample;

    /// <summary>Call before the daemon makes a sound.</summary>
    public void BeginOutput()
    {
        lock (gate)
        {
            (outputBegan, outputLength, samplesSinceOutputBegan) = (time.GetTimestamp(), null, 0);
        }
    }

    public void EndOutput()
    {
        lock (gate)
        {
            outputLength = time.GetElapsedTime(outputBegan!.Value);
        }
    }

    public void Process(ReadOnlyMemory<float> input, Action<ReadOnlyMemory<float>> emit)
    {
        if (silence.Length < input.Length)
        {
            silence = new float[input.Length];
        }

        samplesHeard += input.Length;
        lastHeldSample = time.GetTimestamp() < Volatile.Read(ref heldUntil) ? samplesHeard : lastHeldSample;
        emit(MayHoldOutput(input.Length) || isShut ? silence.AsMemory(0, input.Length) : input);
    }

    public void Complete(Action<ReadOnlyMemory<float>> emit)
    {
        // No audio is held back.
    }

    /// <summary>The output must be over both by the clock and in samples, because a busy machine reads its microphone late.</summary>
    private bool MayHoldOutput(int samples)
    {
        lock (gate)
        {
            if (outputBegan is { } began && outputLength + EchoTime is { } deafTime
                && time.GetElapsedTime(began) >= deafTime && samplesSinceOutputBegan >= deafTime.TotalSeconds * sampleRate)
            {
                outputBegan = null;
            }

            samplesSinceOutputBegan += samples;
            return outputBegan is not null;
        }
    }
}
