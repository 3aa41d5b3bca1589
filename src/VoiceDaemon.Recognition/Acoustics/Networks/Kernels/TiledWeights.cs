using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace VoiceDaemon.Recognition.Acoustics.Networks.Kernels;

/// <summary>
/// An 8-bit matrix in the order in which the kernels read it. A tile serves 32 outputs. For each four inputs, it has four bytes for
/// each output, so every output keeps its own vector lane and no sums cross lanes. A byte is its weight plus 128, and the four come in
/// the order 0, 2, 1, 3: seen as two 16-bit values, their low halves then match inputs 0 and 1, and their high halves inputs 2 and 3.
/// </summary>
internal sealed unsafe class TiledWeights
{
    public const int TileOutputs = 32;

    /// <summary>A tile's bytes for four inputs.</summary>
    public const int QuadBytes = 4 * TileOutputs;
    public const int Offset = 128;

    /// <summary>Inputs are 14-bit integers, which leaves room to add up 2,048 products in 32 bits.</summary>
    public const int LargestInput = 8191;

    private const int CacheLine = 64;

    private readonly byte[] memory;
    private readonly int start;

    /// <param name="rows">For each output, a weight for every input.</param>
    /// <param name="inputs">A multiple of 16.</param>
    public TiledWeights(ReadOnlySpan<sbyte> rows, int inputs)
    {
        int outputs = rows.Length / inputs;
        (Inputs, PaddedOutputs) = (inputs, (outputs + TileOutputs - 1) / TileOutputs * TileOutputs);
        memory = GC.AllocateArray<byte>(PaddedOutputs * inputs + CacheLine, pinned: true);
        start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(memory, 0) & (CacheLine - 1));
        for (int output = 0; output < outputs; output++)
        {
            var lane = memory.AsSpan(start + output / TileOutputs * TileOutputs * inputs + output % TileOutputs * 4);
            for (int input = 0; input < inputs; input += 4)
            {
                var from = rows.Slice(output * inputs + input, 4);
                var to = lane.Slice(input / 4 * QuadBytes, 4);
                (to[0], to[1], to[2], to[3]) = (Shift(from[0]), Shift(from[2]), Shift(from[1]), Shift(from[3]));
            }
        }

        static byte Shift(sbyte weight) => (byte)(weight + Offset);
    }

    public int Inputs { get; }

    public int PaddedOutputs { get; }

    /// <param name="input">A row for each of one or more steps.</param>
    /// <param name="sums">
    /// Receives a row of <see cref="PaddedOutputs"/> for each: the dot products, plus <see cref="Offset"/> times the sum of the step's
    /// inputs, modulo 2^32.
    /// </param>
    [SkipLocalsInit]
    public void Multiply(Kernel kernel, ReadOnlySpan<short> input, Span<int> sums)
    {
        int steps = input.Length / Inputs;
        bool takesBytes = kernel is Kernel.NeonDot or Kernel.Vnni;
        short* halves = stackalloc short[takesBytes ? input.Length : 0];

        // Slicing checks the bounds that the pointers then rely on.
        fixed (byte* tiles = &memory[start])
        fixed (short* words = input)
        fixed (int* results = sums[..(steps * PaddedOutputs)])
        {
            if (takesBytes)
            {
                ByteKernels.Split(words, (sbyte*)halves, steps * Inputs);
            }

            for (int first = 0; first < PaddedOutputs; first += TileOutputs)
            {
                MultiplyTile(kernel, tiles + first * Inputs, takesBytes ? halves : words, steps, results + first);
            }
        }
    }

    /// <summary>Serves all steps while the tile is in the nearest cache.</summary>
    private void MultiplyTile(Kernel kernel, byte* tile, short* input, int steps, int* sums)
    {
        const int Several = WordKernels.StepsAtOnce;
        for (; kernel == Kernel.Avx2 && steps >= Several; steps -= Several, input += Several * Inputs, sums += Several * PaddedOutputs)
        {
            WordKernels.WideForSeveral(tile, input, Inputs, sums, PaddedOutputs);
        }

        for (; steps > 0; steps--, input += Inputs, sums += PaddedOutputs)
        {
            switch (kernel)
            {
                case Kernel.Vnni when AvxVnni.IsSupported:
                    ByteKernels.Wide<InstructionDot>(tile, (sbyte*)input, Inputs, sums);
                    break;
                case Kernel.Vnni:
                    ByteKernels.Wide<PlainDot>(tile, (sbyte*)input, Inputs, sums);
                    break;
                case Kernel.NeonDot when Dp.IsSupported:
                    ByteKernels.Narrow<InstructionDot>(tile, (sbyte*)input, Inputs, sums);
                    break;
                case Kernel.NeonDot:
                    ByteKernels.Narrow<PlainDot>(tile, (sbyte*)input, Inputs, sums);
                    break;
                case Kernel.Avx2:
                    WordKernels.Wide(tile, input, Inputs, sums);
                    break;
                default:
                    WordKernels.Narrow(tile, input, Inputs, sums);
                    break;
            }
        }
    }
}
