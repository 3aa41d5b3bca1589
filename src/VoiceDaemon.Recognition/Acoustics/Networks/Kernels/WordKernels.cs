using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace VoiceDaemon.Recognition.Acoustics.Networks.Kernels;

/// <summary>Multiplies one tile of <see cref="TiledWeights"/> as 16-bit values. A mask and a shift widen the weights.</summary>
internal static unsafe class WordKernels
{
    public const int StepsAtOnce = 4;

    public static void Wide(byte* tile, short* input, nint length, int* sums)
    {
        Vector256<int> first = default, second = default, third = default, fourth = default;
        var mask = Vector256.Create((short)byte.MaxValue);
        for (short* end = input + length; input < end; input += 4, tile += TiledWeights.QuadBytes)
        {
            Vector256<short> low = Vector256.Create(*(int*)input).AsInt16(), high = Vector256.Create(*(int*)(input + 2)).AsInt16();
            first += Products(Vector256.Load((short*)tile), mask, low, high);
            second += Products(Vector256.Load((short*)(tile + 32)), mask, low, high);
            third += Products(Vector256.Load((short*)(tile + 64)), mask, low, high);
            fourth += Products(Vector256.Load((short*)(tile + 96)), mask, low, high);
        }

        first.Store(sums);
        second.Store(sums + 8);
        third.Store(sums + 16);
        fourth.Store(sums + 24);
    }

    /// <summary>Widens each weight once for <see cref="StepsAtOnce"/> steps. Their sums fill the registers with half a tile.</summary>
    /// <param name="stride">From one step's sums to the next one's.</param>
    public static void WideForSeveral(byte* tile, short* input, nint length, int* sums, nint stride)
    {
        var mask = Vector256.Create((short)byte.MaxValue);
        for (int half = 0; half < 2; half++, sums += 16)
        {
            SixteenSums first = default, second = default, third = default, fourth = default;
            byte* line = tile + 64 * half;
            for (short* quad = input, later = input + 2 * length, end = input + length; quad < end; quad += 4, later += 4)
            {
                Vector256<short> left = Vector256.Load((short*)line), right = Vector256.Load((short*)(line + 32));
                Vector256<short> leftLow = left & mask, rightLow = right & mask;
                first.Add(leftLow, rightLow, quad);
                second.Add(leftLow, rightLow, quad + length);
                third.Add(leftLow, rightLow, later);
                fourth.Add(leftLow, rightLow, later + length);
                (left, right) = (left >>> 8, right >>> 8);
                first.Add(left, right, quad + 2);
                second.Add(left, right, quad + length + 2);
                third.Add(left, right, later + 2);
                fourth.Add(left, right, later + length + 2);
                line += TiledWeights.QuadBytes;
            }

            first.Store(sums);
            second.Store(sums + stride);
            third.Store(sums + 2 * stride);
            fourth.Store(sums + 3 * stride);
        }
    }

    /// <summary>Goes over the tile twice, a cache line of each four inputs at a time, since all sums would not fit in registers.</summary>
    public static void Narrow(byte* tile, short* input, nint length, int* sums)
    {
        for (int half = 0; half < 2; half++, sums += 16)
        {
            FourSums first = default, second = default, third = default, fourth = default;
            byte* line = tile + 64 * half;
            for (short* quad = input, end = input + length; quad < end; quad += 4, line += TiledWeights.QuadBytes)
            {
                Vector128<short> low = Vector128.Create(*(int*)quad).AsInt16(), high = Vector128.Create(*(int*)(quad + 2)).AsInt16();
                first.Add(Vector128.Load((short*)line), low, high);
                second.Add(Vector128.Load((short*)(line + 16)), low, high);
                third.Add(Vector128.Load((short*)(line + 32)), low, high);
                fourth.Add(Vector128.Load((short*)(line + 48)), low, high);
            }

            first.Store(sums);
            second.Store(sums + 4);
            third.Store(sums + 8);
            fourth.Store(sums + 12);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Products(Vector256<short> weights, Vector256<short> mask, Vector256<short> low, Vector256<short> high) =>
        Avx2.MultiplyAddAdjacent(weights & mask, low) + Avx2.MultiplyAddAdjacent(weights >>> 8, high);

    private struct SixteenSums
    {
        private Vector256<int> lower;
        private Vector256<int> upper;

        /// <param name="pair">Two inputs, for each of which every output has a weight.</param>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Vector256<short> lowerWeights, Vector256<short> upperWeights, short* pair)
        {
            var inputs = Vector256.Create(*(int*)pair).AsInt16();
            lower += Avx2.MultiplyAddAdjacent(lowerWeights, inputs);
            upper += Avx2.MultiplyAddAdjacent(upperWeights, inputs);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(int* sums)
        {
            lower.Store(sums);
            upper.Store(sums + 8);
        }
    }

    /// <summary>The sums of four outputs. SSE2 adds neighbouring products at once; elsewhere they are kept apart until the end.</summary>
    private struct FourSums
    {
        private Vector128<int> lower;
        private Vector128<int> upper;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Vector128<short> weights, Vector128<short> low, Vector128<short> high)
        {
            Add(weights & Vector128.Create((short)byte.MaxValue), low);
            Add(weights >>> 8, high);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(int* sums) =>
            Vector128.Store(
                Sse2.IsSupported
                    ? lower
                    : Vector128.Create(lower[0] + lower[1], lower[2] + lower[3], upper[0] + upper[1], upper[2] + upper[3]),
                sums);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Add(Vector128<short> left, Vector128<short> right)
        {
            if (Sse2.IsSupported)
            {
                lower += Sse2.MultiplyAddAdjacent(left, right);
            }
            else if (AdvSimd.IsSupported)
            {
                lower = AdvSimd.MultiplyWideningLowerAndAdd(lower, left.GetLower(), right.GetLower());
                upper = AdvSimd.MultiplyWideningUpperAndAdd(upper, left, right);
            }
            else
            {
                lower += Vector128.WidenLower(left) * Vector128.WidenLower(right);
                upper += Vector128.WidenUpper(left) * Vector128.WidenUpper(right);
            }
        }
    }
}
