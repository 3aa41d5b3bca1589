using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace VoiceDaemon.Recognition.Acoustics.Networks.Kernels;

/// <summary>
/// An 8-bit matrix in the order in which a kernel reads it. A tile is four vectors wide. For each four inputs, it has four bytes for each
/// of its outputs, so every output keeps its own lane and no sums cross lanes.
/// </summary>
internal sealed unsafe class TiledWeights
{
    /// <summary>
    /// The most that an input may be, or the sum of an even one and the next. Kernels add the products of such a pair in 16 bits.
    /// </summary>
    public const int LargestPair = 128;

    private const int VectorsInTile = 4;
    private const int CacheLine = 64;

    private readonly Kernel kernel;
    private readonly byte[] memory;
    private readonly int start;

    /// <param name="rows">For each output, a weight for every input.</param>
    /// <param name="inputs">A multiple of four.</param>
    public TiledWeights(ReadOnlySpan<sbyte> rows, int inputs, Kernel kernel)
    {
        int outputs = rows.Length / inputs, width = VectorsInTile * (kernel is Kernel.Avx2 or Kernel.Vnni ? 8 : 4);
        (this.kernel, Inputs, PaddedOutputs) = (kernel, inputs, (outputs + width - 1) / width * width);
        Offset = kernel is Kernel.Ssse3 or Kernel.Avx2 or Kernel.Vnni ? 128 : 0;
        memory = GC.AllocateArray<byte>(PaddedOutputs * inputs + CacheLine, pinned: true);
        start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(memory, 0) & (CacheLine - 1));
        Span<int> tiles = MemoryMarshal.Cast<byte, int>(memory.AsSpan(start));
        int quads = inputs / 4;
        for (int output = 0; output < outputs; output++)
        {
            var row = MemoryMarshal.Cast<sbyte, int>(rows.Slice(output * inputs, inputs));
            for (int quad = 0; quad < quads; quad++)
            {
                tiles[(output / width * quads + quad) * width + output % width] = row[quad] ^ unchecked(Offset * 0x01010101);
            }
        }
    }

    public int Inputs { get; }

    public int PaddedOutputs { get; }

    /// <summary>What is added to each weight, since x86 multiplies unsigned bytes by signed ones.</summary>
    public int Offset { get; }

    /// <param name="input">A row for each of one or more steps, within <see cref="LargestPair"/>.</param>
    /// <param name="sums">
    /// Receives a row of <see cref="PaddedOutputs"/> for each: the dot products, plus <see cref="Offset"/> times the step's sum.
    /// </param>
    public void Multiply(ReadOnlySpan<sbyte> input, Span<int> sums)
    {
        switch (kernel)
        {
            case Kernel.Vnni:
                Multiply<Vector256<int>, VnniDot>(input, sums);
                break;
            case Kernel.Avx2:
                Multiply<Vector256<int>, Avx2Dot>(input, sums);
                break;
            case Kernel.NeonDot:
                Multiply<Vector128<int>, ArmDot>(input, sums);
                break;
            case Kernel.Neon:
                Multiply<Vector128<int>, NeonDot>(input, sums);
                break;
            case Kernel.Ssse3:
                Multiply<Vector128<int>, Ssse3Dot>(input, sums);
                break;
            default:
                Multiply<Vector128<int>, PortableDot>(input, sums);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void OneStep<TVector, TDot>(TVector* tile, int* input, nint quads, TVector* sums)
        where TVector : unmanaged
        where TDot : struct, IByteDot<TVector>
    {
        TVector first = default, second = default, third = default, fourth = default;
        for (int* end = input + quads; input < end; input++, tile += VectorsInTile)
        {
            TVector quad = TDot.Repeat(*input);
            (first, second) = (TDot.Add(first, tile[0], quad), TDot.Add(second, tile[1], quad));
            (third, fourth) = (TDot.Add(third, tile[2], quad), TDot.Add(fourth, tile[3], quad));
        }

        (sums[0], sums[1], sums[2], sums[3]) = (first, second, third, fourth);
    }

    /// <summary>Loads each weight once for both. Their sums fill half of AVX2's registers.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void TwoSteps<TVector, TDot>(TVector* tile, int* input, nint quads, TVector* sums, TVector* laterSums)
        where TVector : unmanaged
        where TDot : struct, IByteDot<TVector>
    {
        TVector first = default, second = default, third = default, fourth = default;
        TVector laterFirst = default, laterSecond = default, laterThird = default, laterFourth = default;
        for (int* end = input + quads; input < end; input++, tile += VectorsInTile)
        {
            TVector quad = TDot.Repeat(input[0]), later = TDot.Repeat(input[quads]), weights = tile[0];
            (first, laterFirst, weights) = (TDot.Add(first, weights, quad), TDot.Add(laterFirst, weights, later), tile[1]);
            (second, laterSecond, weights) = (TDot.Add(second, weights, quad), TDot.Add(laterSecond, weights, later), tile[2]);
            (third, laterThird, weights) = (TDot.Add(third, weights, quad), TDot.Add(laterThird, weights, later), tile[3]);
            (fourth, laterFourth) = (TDot.Add(fourth, weights, quad), TDot.Add(laterFourth, weights, later));
        }

        (sums[0], sums[1], sums[2], sums[3]) = (first, second, third, fourth);
        (laterSums[0], laterSums[1], laterSums[2], laterSums[3]) = (laterFirst, laterSecond, laterThird, laterFourth);
    }

    /// <summary>Serves all steps from one tile while that is in the nearest cache.</summary>
    private void Multiply<TVector, TDot>(ReadOnlySpan<sbyte> input, Span<int> sums)
        where TVector : unmanaged
        where TDot : struct, IByteDot<TVector>
    {
        int steps = input.Length / Inputs, quads = Inputs / 4, vectors = PaddedOutputs * sizeof(int) / sizeof(TVector);

        // Slicing checks the bounds that the pointers then rely on.
        fixed (void* tiles = &memory[start], inputs = input, results = sums[..(steps * PaddedOutputs)])
        {
            for (int first = 0; first < vectors; first += VectorsInTile)
            {
                TVector* tile = (TVector*)tiles + first * quads, row = (TVector*)results + first;
                int step = 0;
                for (; step + 1 < steps; step += 2, row += 2 * vectors)
                {
                    TwoSteps<TVector, TDot>(tile, (int*)inputs + step * quads, quads, row, row + vectors);
                }

                if (step < steps)
                {
                    OneStep<TVector, TDot>(tile, (int*)inputs + step * quads, quads, row);
                }
            }
        }
    }
}
