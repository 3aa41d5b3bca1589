using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace VoiceDaemon.Recognition.Acoustics.Networks.Kernels;

/// <summary>
/// Adds four products of bytes to each of a vector's sums. It is a type argument, and not a test of <c>IsSupported</c>, because a native
/// build makes that test at run time: inside a kernel's loop, it pushes the sums out of their registers and triples the time.
/// </summary>
internal interface IByteDot<TVector>
{
    /// <summary>The same four inputs in every lane.</summary>
    static abstract TVector Repeat(int inputs);

    static abstract TVector Add(TVector sums, TVector weights, TVector inputs);
}

internal readonly struct VnniDot : IByteDot<Vector256<int>>
{
    public static Vector256<int> Repeat(int inputs) => Vector256.Create(inputs);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<int> Add(Vector256<int> sums, Vector256<int> weights, Vector256<int> inputs) =>
        AvxVnni.MultiplyWideningAndAdd(sums, weights.AsByte(), inputs.AsSByte());
}

internal readonly struct Avx2Dot : IByteDot<Vector256<int>>
{
    public static Vector256<int> Repeat(int inputs) => Vector256.Create(inputs);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<int> Add(Vector256<int> sums, Vector256<int> weights, Vector256<int> inputs) =>
        sums + Avx2.MultiplyAddAdjacent(Avx2.MultiplyAddAdjacent(weights.AsByte(), inputs.AsSByte()), Vector256<short>.One);
}

internal readonly struct Ssse3Dot : IByteDot<Vector128<int>>
{
    public static Vector128<int> Repeat(int inputs) => Vector128.Create(inputs);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Add(Vector128<int> sums, Vector128<int> weights, Vector128<int> inputs) =>
        sums + Sse2.MultiplyAddAdjacent(Ssse3.MultiplyAddAdjacent(weights.AsByte(), inputs.AsSByte()), Vector128<short>.One);
}

internal readonly struct ArmDot : IByteDot<Vector128<int>>
{
    public static Vector128<int> Repeat(int inputs) => Vector128.Create(inputs);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Add(Vector128<int> sums, Vector128<int> weights, Vector128<int> inputs) =>
        Dp.DotProduct(sums, weights.AsSByte(), inputs.AsSByte());
}

internal readonly struct NeonDot : IByteDot<Vector128<int>>
{
    public static Vector128<int> Repeat(int inputs) => Vector128.Create(inputs);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Add(Vector128<int> sums, Vector128<int> weights, Vector128<int> inputs)
    {
        var lower = AdvSimd.MultiplyWideningLower(weights.AsSByte().GetLower(), inputs.AsSByte().GetLower());
        var upper = AdvSimd.MultiplyWideningUpper(weights.AsSByte(), inputs.AsSByte());
        return AdvSimd.AddPairwiseWideningAndAdd(sums, AdvSimd.Arm64.AddPairwise(lower, upper));
    }
}

internal readonly struct PortableDot : IByteDot<Vector128<int>>
{
    public static Vector128<int> Repeat(int inputs) => Vector128.Create(inputs);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Add(Vector128<int> sums, Vector128<int> weights, Vector128<int> inputs)
    {
        Vector128<short> left = weights.AsInt16(), right = inputs.AsInt16();
        var pairs = ((left << 8 >> 8) * (right << 8 >> 8) + (left >> 8) * (right >> 8)).AsInt32();
        return sums + (pairs << 16 >> 16) + (pairs >> 16);
    }
}
