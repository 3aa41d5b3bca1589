using System.Buffers;
using System.Numerics.Tensors;
using VoiceDaemon.Audio;

namespace VoiceDaemon.Recognition.Echo;

/// <summary>
/// Takes the device's own playback out of what its microphone heard. Until something plays, and soon after it has stopped, the samples
/// pass at once and untouched. The output does not depend on how the input is chunked.
/// </summary>
/// <param name="residue">Is told what may be left of the echo.</param>
public sealed class EchoCanceller(EchoResidue residue) : IStage<AudioBlock, ReadOnlyMemory<float>>
{
    /// <summary>Hertz.</summary>
    public const int SampleRate = 16000;

    /// <summary>What to tell a user who lacks the library.</summary>
    public const string Missing = "Cancelling echo needs SpeexDSP. Install it with: sudo apt install libspeexdsp1";

    internal const int FrameLength = 256;

    // -80 dB of full scale: the flicker of a converter's last bits.
    private const float Silence = 1e-4f;

    private readonly float[] heard = new float[FrameLength];
    private readonly float[] played = new float[FrameLength];
    private readonly ArrayBufferWriter<float> output = new();
    private EchoPath? path;
    private long frames;
    private long quietFrames = EchoPath.LongestFrames;
    private int filled;

    /// <summary>Without the library an echo is still found, so that it is not obeyed, but nothing is taken out.</summary>
    public static bool IsInstalled => SpeexFilter.IsInstalled;

    /// <summary>How long after its playback the echo comes, if one has been found.</summary>
    public TimeSpan? Delay => path?.Delay is { } samples ? TimeSpan.FromSeconds(samples / SampleRate) : null;

    private bool IsIdle => quietFrames >= EchoPath.LongestFrames;

    public void Process(AudioBlock input, Action<ReadOnlyMemory<float>> emit)
    {
        output.ResetWrittenCount();
        for (int at = 0, count; at < input.Samples.Length; at += count)
        {
            count = Math.Min(input.Samples.Length - at, FrameLength - filled);
            ReadOnlySpan<float> samples = input.Samples.Span.Slice(at, count);
            samples.CopyTo(heard.AsSpan(filled));
            output.Write(IsIdle ? samples : []);
            if (!input.Playback.IsEmpty)
            {
                input.Playback.Span.Slice(at, count).CopyTo(played.AsSpan(filled));
            }

            if ((filled += count) == FrameLength)
            {
                EndFrame();
            }
        }

        if (output.WrittenCount > 0)
        {
            emit(output.WrittenMemory);
        }
    }

    public void Complete(Action<ReadOnlyMemory<float>> emit)
    {
        if (!IsIdle && filled > 0)
        {
            heard.AsSpan(filled).Fill(heard[filled - 1]);
            emit(path!.Cancel(frames, heard, played)[..filled].ToArray());
        }

        path?.Dispose();
    }

    private void EndFrame()
    {
        bool wasIdle = IsIdle, plays = TensorPrimitives.Max<float>(played) - TensorPrimitives.Min<float>(played) > Silence;
        quietFrames = plays ? 0 : quietFrames + 1;
        if (!wasIdle)
        {
            output.Write(path!.Cancel(frames, heard, played));
        }
        else if (plays)
        {
            path ??= new EchoPath(residue);
            path.Resume();
            path.Cancel(frames, heard, played);
        }

        Array.Clear(played);
        (frames, filled) = (frames + 1, 0);
    }
}
