using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace VoiceDaemon.Recognition.Acoustics.Networks.Kernels;

/// <summary>Ways to multiply <see cref="TiledWeights"/>, slowest first. All give the same integers.</summary>
internal enum Kernel
{
    Portable,
    Ssse3,
    Neon,
    Avx2,

    /// <summary>Arm's dot products of bytes, from the Raspberry Pi 5 on.</summary>
    NeonDot,
    Vnni,
}

internal static class Processor
{
    public static Kernel[] Kernels { get; } = Array.FindAll(Enum.GetValues<Kernel>(), kernel => kernel switch
    {
        Kernel.Ssse3 => Ssse3.IsSupported,
        Kernel.Neon => AdvSimd.Arm64.IsSupported,
        Kernel.Avx2 => Avx2.IsSupported,
        Kernel.NeonDot => Dp.IsSupported,
        Kernel.Vnni => AvxVnni.IsSupported,
        _ => true,
    });

    public static Kernel Fastest { get; } = Kernels[^1];
}
