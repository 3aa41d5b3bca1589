using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using VoiceDaemon.Recognition.Acoustics;

namespace VoiceDaemon.Training.Networks;

/// <summary>
/// A matrix as whole numbers of 12 bits, two to an <see cref="int"/>, which is how AVX2 multiplies them. Each way of filling it
/// pairs the values that a product sums next to each other, and reuses the room of the last.
/// </summary>
internal sealed unsafe class RoundedMatrix
{
    public const int PanelColumns = 16;

    /// <summary>So many pairs can be multiplied and summed in 32 bits.</summary>
    public const int MostPairsInASum = 256;

    private const float Largest = 2047;
    private const int Lanes = 8;

    private int[] room = [];

    /// <summary>What the whole number 1 stands for.</summary>
    public float Unit { get; private set; }

    /// <summary>On a cache line's boundary, in pinned memory.</summary>
    public int* Pairs { get; private set; }

    /// <summary>The pairs along the summed dimension.</summary>
    public int Depth { get; private set; }

    /// <summary>Row by row, with neighbouring columns paired.</summary>
    public RoundedMatrix PairColumns(Matrix source)
    {
        float scale = Prepare(source, source.Columns, source.Rows);
        fixed (float* values = source.Values)
        {
            for (int row = 0; row < source.Rows; row++)
            {
                float* from = values + row * source.Columns;
                short* to = (short*)(Pairs + row * Depth);
                int column = 0;
                for (; column <= source.Columns - 2 * Lanes; column += 2 * Lanes)
                {
                    var mixed = Avx2.PackSignedSaturate(Round(from + column, scale), Round(from + column + Lanes, scale));
                    Avx2.Permute4x64(mixed.AsInt64(), 0b11_01_10_00).AsInt16().Store(to + column);
                }

                for (; column < 2 * Depth; column++)
                {
                    to[column] = column < source.Columns ? (short)MathF.Round(from[column] * scale) : default;
                }
            }
        }

        return this;
    }

    /// <summary>With neighbouring rows paired, in panels of <paramref name="width"/> columns, a multiple of eight.</summary>
    public RoundedMatrix PairRows(Matrix source, int width = PanelColumns)
    {
        int columns = source.Columns, padded = (columns + width - 1) / width * width;
        float scale = Prepare(source, source.Rows, padded);
        float* edge = stackalloc float[2 * Lanes];
        fixed (float* values = source.Values)
        {
            for (int pair = 0; pair < Depth; pair++)
            {
                // An odd last row is paired with itself times zero.
                bool isAlone = 2 * pair + 1 == source.Rows;
                float* upper = values + 2 * pair * columns, lower = isAlone ? upper : upper + columns;
                float lowerScale = isAlone ? 0 : scale;
                for (int first = 0; first < padded; first += width)
                {
                    int* to = Pairs + first * Depth + pair * width;
                    for (int column = first; column < first + width; column += Lanes, to += Lanes)
                    {
                        float* one = upper + column, other = lower + column;
                        if (column + Lanes > columns)
                        {
                            for (int i = 0; i < Lanes; i++)
                            {
                                (edge[i], edge[Lanes + i]) = column + i < columns ? (one[i], other[i]) : default;
                            }

                            one = edge;
                            other = edge + Lanes;
                        }

                        ((Round(one, scale) & Vector256.Create(0xFFFF)) | (Round(other, lowerScale) << 16)).Store(to);
                    }
                }
            }
        }

        return this;
    }

    private static Vector256<int> Round(float* values, float scale) => Avx.ConvertToVector256Int32(Vector256.Load(values) * scale);

    /// <returns>What to multiply the values by.</returns>
    private float Prepare(Matrix source, int summed, int across)
    {
        const int CacheLine = 16;
        Depth = (summed + 1) / 2;
        if (room.Length < Depth * across + CacheLine)
        {
            room = GC.AllocateUninitializedArray<int>(Math.Max(2 * room.Length, Depth * across + CacheLine), pinned: true);
            fixed (int* start = room)
            {
                Pairs = (int*)(((nint)start + 63) & ~63);
            }
        }

        Unit = Math.Max(VectorMath.Peak(source.Values), 1e-15f) / Largest;
        return 1 / Unit;
    }
}
