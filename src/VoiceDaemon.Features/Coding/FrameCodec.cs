using System.Buffers.Binary;

namespace VoiceDaemon.Features.Coding;

/// <summary>
/// Packs a few frames of PNCC into a packet that needs no other to be read. The frames are two pictures of time against channel: the
/// powers before noise suppression, and the smooth gain that it gave them. Each is rounded to the finest step that lets the packet fit,
/// and each point is sent as its difference from what its neighbours predict. docs/mqtt.md gives the bytes.
/// </summary>
public sealed class FrameCodec
{
    public const int MostFrames = 6;

    /// <summary>22.4 kbit/s, which leaves room under 40 for the headers of MQTT, TCP and IP.</summary>
    public const int MostBytes = 168;

    private const int Width = Pncc.Channels.Count;
    private const int Pictures = 2;
    private const int HeaderLength = 2 + Pictures;
    private const int MostRemainderBits = 7;
    private const float LevelUnit = 1f / 64;

    // The power law keeps its output well within these. They bound the work on a packet that holds anything else.
    private const float Smallest = 0.25f;
    private const float Largest = 4;

    private readonly float[] values = new float[MostFrames * Pictures * Width];
    private readonly float[] levels = new float[MostFrames];
    private readonly int[] rounded = new int[MostFrames * Pictures * Width];
    private readonly int[] symbols = new int[MostFrames * Pictures * Width];

    /// <summary>The only front end whose frames it packs, which is that of every shipped model.</summary>
    public static FrontEndOptions FrontEnd { get; } = new() { Kind = FeatureKind.PnccChannels, FourierSize = 512 };

    /// <param name="packet">At least <see cref="MostBytes"/> long.</param>
    /// <returns>The bytes that were used.</returns>
    public int Encode(FeatureFrames frames, Span<byte> packet)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(frames.Count, MostFrames);
        int count = frames.Count, start = HeaderLength + count * sizeof(short), length, step = 0;
        packet[..MostBytes].Clear();
        while ((length = start + Plan(frames, SizeOf(step), packet[2..HeaderLength])) > MostBytes)
        {
            step++;
        }

        (packet[0], packet[1]) = ((byte)count, (byte)step);
        for (int frame = 0; frame < count; frame++)
        {
            short level = short.CreateSaturating(MathF.Round(frames.Levels.Span[frame] / LevelUnit));
            BinaryPrimitives.WriteInt16LittleEndian(packet[(HeaderLength + frame * sizeof(short))..], level);
        }

        var writer = new BitWriter(packet[start..]);
        for (int i = 0; i < Pictures * count * Width; i++)
        {
            writer.WriteRice(symbols[i], packet[2 + i / (count * Width)]);
        }

        return length;
    }

    /// <returns>Frames that are valid until the next call.</returns>
    /// <exception cref="InvalidDataException">With the cause as a clause.</exception>
    public FeatureFrames Decode(ReadOnlySpan<byte> packet)
    {
        if (packet is not [<= MostFrames and var count, var step, <= MostRemainderBits, <= MostRemainderBits, ..]
            || packet.Length > MostBytes || packet.Length < HeaderLength + count * sizeof(short))
        {
            throw new InvalidDataException("its frames are damaged");
        }

        var reader = new BitReader(packet[(HeaderLength + count * sizeof(short))..]);
        for (int picture = 0; picture < Pictures; picture++)
        {
            Span<int> points = rounded.AsSpan(picture * count * Width, count * Width);
            for (int i = 0; i < points.Length; i++)
            {
                int symbol = reader.ReadRice(packet[2 + picture]);
                points[i] = Predict(points, i) + ((symbol >> 1) ^ -(symbol & 1));
            }
        }

        float size = SizeOf(step);
        for (int frame = 0; frame < count; frame++)
        {
            levels[frame] = BinaryPrimitives.ReadInt16LittleEndian(packet[(HeaderLength + frame * sizeof(short))..]) * LevelUnit;
            for (int channel = 0, i = frame * Width; channel < Width; channel++, i++)
            {
                float power = Bound(Smallest + rounded[i] * size), gain = 1 - rounded[count * Width + i] * size;
                values[2 * frame * Width + channel] = Bound(power * gain);
                values[(2 * frame + 1) * Width + channel] = power;
            }
        }

        return new FeatureFrames(values.AsMemory(0, count * Pictures * Width), levels.AsMemory(0, count));
    }

    /// <summary>The finest is a third of a decibel in speech, and each four double it.</summary>
    private static float SizeOf(int step) => MathF.Pow(2, step / 4f - 8);

    private static float Bound(float value) => value >= Smallest ? Math.Min(value, Largest) : Smallest;

    /// <summary>From the channel below, the frame before, and the corner between them. In integers, so that both ends agree.</summary>
    private static int Predict(ReadOnlySpan<int> points, int i) =>
        i == 0 ? 0
        : i < Width ? points[i - 1]
        : i % Width == 0 ? points[i - Width]
        : (3 * points[i - 1] + 3 * points[i - Width] - 2 * points[i - Width - 1] + 2) >> 2;

    /// <summary>Makes the symbols for one size of step, and picks each picture's best code.</summary>
    /// <returns>The bytes that they would take.</returns>
    private int Plan(FeatureFrames frames, float step, Span<byte> remainderBits)
    {
        int size = frames.Count * Width, bits = 0;
        float perStep = 1 / step;
        for (int frame = 0; frame < frames.Count; frame++)
        {
            ReadOnlySpan<float> row = frames[frame];
            for (int channel = 0, i = frame * Width; channel < Width; channel++, i++)
            {
                float power = Bound(row[Width + channel]);
                rounded[i] = (int)MathF.Round((power - Smallest) * perStep);
                rounded[size + i] = (int)MathF.Round((1 - Math.Min(Bound(row[channel]) / power, Largest)) * perStep);
            }
        }

        for (int picture = 0; picture < Pictures; picture++)
        {
            Span<int> points = rounded.AsSpan(picture * size, size), coded = symbols.AsSpan(picture * size, size);
            for (int i = 0; i < size; i++)
            {
                int error = points[i] - Predict(points, i);
                coded[i] = (error << 1) ^ (error >> 31);
            }

            bits += ChooseCode(coded, out remainderBits[picture]);
        }

        return (bits + 7) / 8;
    }

    /// <returns>The bits that the symbols take in that code.</returns>
    private static int ChooseCode(ReadOnlySpan<int> coded, out byte remainderBits)
    {
        int fewest = int.MaxValue;
        for (remainderBits = 0; remainderBits <= MostRemainderBits; remainderBits++)
        {
            int bits = coded.Length * (1 + remainderBits);
            foreach (int symbol in coded)
            {
                bits += symbol >> remainderBits;
            }

            // The size falls and then rises.
            if (bits >= fewest)
            {
                break;
            }

            fewest = bits;
        }

        remainderBits--;
        return fewest;
    }
}
