using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon.Recognition.Acoustics;

/// <summary>
/// How likely each phone is after two others: a model of all speech, against which a grammar's sentences are weighed.
/// It moves probability between pairs of phones, each at index <c>left * Stride + phone</c>.
/// </summary>
internal sealed class PhoneTrigram
{
    // Pairs with less than this share of a step's probability are not followed.
    private const float Negligible = 1e-7f;

    // Below this share, a rough spreading forgets a pair's first phone. Dropping such pairs instead loses commands over music.
    private const float Slight = 1e-3f;

    private const int Lanes = 8;
    private const int MaskBits = 64;

    private readonly float[] probabilities;

    /// <param name="probability">Of the third phone after the first and second.</param>
    public PhoneTrigram(int phoneCount, Func<int, int, int, double> probability)
        : this(phoneCount, new float[phoneCount * phoneCount * StrideFor(phoneCount)])
    {
        for (int pair = 0; pair < phoneCount * phoneCount; pair++)
        {
            for (int next = 0; next < phoneCount; next++)
            {
                probabilities[pair * Stride + next] = (float)probability(pair / phoneCount, pair % phoneCount, next);
            }
        }
    }

    private PhoneTrigram(int phoneCount, float[] probabilities)
    {
        PhoneCount = phoneCount;
        Stride = StrideFor(phoneCount);
        this.probabilities = probabilities;
    }

    public int PhoneCount { get; }

    /// <summary>The phone count, rounded up to whole vectors.</summary>
    public int Stride { get; }

    public int PairCount => PhoneCount * Stride;

    /// <summary>For each phone, the mean of its rows over all the phones before it.</summary>
    private float[] Bigram => field ??=
    [
        .. Enumerable.Range(0, PairCount).Select(i => Enumerable.Range(0, PhoneCount).Average(left => probabilities[left * PairCount + i])),
    ];

    public static PhoneTrigram Read(ModelReader reader) => new(reader.Read<int>(), reader.ReadArray<float>());

    public float Probability(int left, int phone, int next) => probabilities[(left * PhoneCount + phone) * Stride + next];

    /// <summary>Spreads the probability that leaves each pair over the pairs that can follow it.</summary>
    public void Spread(ReadOnlySpan<float> leaving, Span<float> entering) => Spread(leaving, entering, Negligible);

    /// <summary>The same in a fraction of the time: slight pairs back off to a bigram.</summary>
    public void SpreadRoughly(ReadOnlySpan<float> leaving, Span<float> entering)
    {
        Spread(leaving, entering, Slight);
        int width = Stride / Lanes;
        var pairs = MemoryMarshal.Cast<float, Vector256<float>>(leaving);
        var rows = MemoryMarshal.Cast<float, Vector256<float>>(Bigram.AsSpan());
        var sums = MemoryMarshal.Cast<float, Vector256<float>>(entering)[..rows.Length];
        Span<Vector256<float>> pooled = stackalloc Vector256<float>[width];
        for (int first = 0; first < rows.Length; first += width)
        {
            for (int column = 0; column < pooled.Length; column++)
            {
                pooled[column] += pairs[first + column] & Vector256.LessThanOrEqual(pairs[first + column], Vector256.Create(Slight));
            }
        }

        var masses = MemoryMarshal.Cast<Vector256<float>, float>(pooled);
        for (int phone = 0, i = 0; phone < PhoneCount; phone++)
        {
            for (int end = i + width; i < end; i++)
            {
                sums[i] = Vector256.MultiplyAddEstimate(rows[i], Vector256.Create(masses[phone]), sums[i]);
            }
        }
    }

    /// <summary>The transpose of the exact spreading, over the pairs that it followed when given <paramref name="leaving"/>.</summary>
    public void Gather(ReadOnlySpan<float> leaving, ReadOnlySpan<float> onEntering, Span<float> onLeaving)
    {
        onLeaving.Clear();
        var table = MemoryMarshal.Cast<float, Vector256<float>>(probabilities.AsSpan());
        var values = MemoryMarshal.Cast<float, Vector256<float>>(onEntering);
        int width = Stride / Lanes;
        for (int left = 0; left < PhoneCount; left++)
        {
            for (int first = 0; first < PhoneCount; first += MaskBits)
            {
                for (ulong live = Live(leaving, left, first, Negligible); live != 0; live &= live - 1)
                {
                    int phone = first + BitOperations.TrailingZeroCount(live);
                    var row = table.Slice((left * PhoneCount + phone) * width, width);
                    var value = values.Slice(phone * width, width);
                    var sum = Vector256<float>.Zero;
                    for (int i = 0; i < value.Length; i++)
                    {
                        sum = Vector256.MultiplyAddEstimate(row[i], value[i], sum);
                    }

                    onLeaving[left * Stride + phone] = Vector256.Sum(sum);
                }
            }
        }
    }

    public void Write(ModelWriter writer)
    {
        writer.Write(PhoneCount);
        writer.WriteArray<float>(probabilities);
    }

    private static int StrideFor(int phoneCount) => (phoneCount + Lanes - 1) / Lanes * Lanes;

    private unsafe void Spread(ReadOnlySpan<float> leaving, Span<float> entering, float least)
    {
        entering.Clear();
        int stride = Stride;

        // Slicing checks the bounds that the pointers then rely on.
        fixed (float* table = probabilities.AsSpan(0, PhoneCount * PairCount), masses = leaving[..PairCount], sums = entering[..PairCount])
        {
            for (int left = 0; left < PhoneCount; left++)
            {
                float* rows = table + left * PairCount;
                for (int first = 0; first < PhoneCount; first += MaskBits)
                {
                    for (ulong live = Live(leaving, left, first, least); live != 0; live &= live - 1)
                    {
                        int phone = first + BitOperations.TrailingZeroCount(live);
                        var mass = Vector256.Create(masses[left * stride + phone]);
                        for (nint i = phone * stride, end = i + stride; i < end; i += Lanes)
                        {
                            Vector256.MultiplyAddEstimate(Vector256.Load(rows + i), mass, Vector256.Load(sums + i)).Store(sums + i);
                        }
                    }
                }
            }
        }
    }

    /// <summary>
    /// A bit for each phone from <paramref name="first"/> on that is worth following after <paramref name="left"/>. Long masks make for
    /// few loops, whose ends no processor can predict.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Live(ReadOnlySpan<float> leaving, int left, int first, float least)
    {
        int count = Math.Min(MaskBits, PhoneCount - first);
        var vectors = MemoryMarshal.Cast<float, Vector256<float>>(leaving.Slice(left * Stride + first, StrideFor(count)));
        ulong live = 0;
        for (int i = 0; i < vectors.Length; i++)
        {
            live |= (ulong)Vector256.GreaterThan(vectors[i], Vector256.Create(least)).ExtractMostSignificantBits() << (Lanes * i);
        }

        return live & (ulong.MaxValue >> (MaskBits - count));
    }
}
