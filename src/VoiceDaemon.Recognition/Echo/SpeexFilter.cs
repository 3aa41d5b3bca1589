using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace VoiceDaemon.Recognition.Echo;

/// <summary>SpeexDSP's adaptive filter (Valin's variant of the multidelay block frequency domain filter), on frames of floats.</summary>
internal sealed partial class SpeexFilter : SafeHandle
{
    private const string Library = "libspeexdsp.so.1";
    private const int SetSamplingRate = 24;

    // Half of full scale, since the library stops adapting when a sample comes near its limit.
    private const float Scale = 16384;

    private readonly float[] scaled;
    private readonly short[] heard;
    private readonly short[] played;
    private readonly short[] cleaned;

    /// <param name="tail">Samples of echo that it can cancel.</param>
    public SpeexFilter(int sampleRate, int frameLength, int tail)
        : base(invalidHandleValue: 0, ownsHandle: true)
    {
        (scaled, heard, played, cleaned) = (new float[frameLength], new short[frameLength], new short[frameLength], new short[frameLength]);
        SetHandle(Create(frameLength, tail));
        _ = Control(this, SetSamplingRate, ref sampleRate);
    }

    public static bool IsInstalled { get; } = NativeLibrary.TryLoad(Library, out _);

    public override bool IsInvalid => handle == 0;

    public void Cancel(ReadOnlySpan<float> microphone, ReadOnlySpan<float> playback, Span<float> output)
    {
        ToIntegers(microphone, heard);
        ToIntegers(playback, played);
        Cancel(this, heard, played, cleaned);
        TensorPrimitives.ConvertTruncating<short, float>(cleaned, output);
        TensorPrimitives.Divide(output, Scale, output);
    }

    protected override bool ReleaseHandle()
    {
        Destroy(handle);
        return true;
    }

    [LibraryImport(Library, EntryPoint = "speex_echo_state_init")]
    private static partial nint Create(int frameLength, int tail);

    [LibraryImport(Library, EntryPoint = "speex_echo_ctl")]
    private static partial int Control(SafeHandle state, int request, ref int value);

    [LibraryImport(Library, EntryPoint = "speex_echo_cancellation")]
    private static partial void Cancel(SafeHandle state, short[] microphone, short[] playback, [Out] short[] output);

    [LibraryImport(Library, EntryPoint = "speex_echo_state_destroy")]
    private static partial void Destroy(nint state);

    private void ToIntegers(ReadOnlySpan<float> samples, short[] integers)
    {
        TensorPrimitives.Multiply(samples, Scale, scaled);
        TensorPrimitives.Round<float>(scaled, scaled);
        TensorPrimitives.ConvertSaturating<float, short>(scaled, integers);
    }
}
