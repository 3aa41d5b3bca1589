using CsCheck;
using VoiceDaemon.Features.Coding;

namespace VoiceDaemon.Features.Tests.Coding;

public sealed class FrameCodecTests
{
    private const int Dimension = 80;

    [Fact]
    public void Real_speech_comes_back_within_a_fraction_of_a_decibel()
    {
        byte[] bytes = File.ReadAllBytes("/usr/share/pocketsphinx/test/data/goforward.raw");
        float[] samples = [.. bytes.Chunk(2).Select(pair => BitConverter.ToInt16(pair) / 32768f)];
        FeatureFrames speech = new FrontEnd(FrameCodec.FrontEnd).Process(samples);
        List<double> errors = [];
        for (int first = 0; first + 6 <= speech.Count; first += 6)
        {
            var sent = new FeatureFrames(speech.Values.Slice(first * Dimension, 6 * Dimension), speech.Levels.Slice(first, 6));
            FeatureFrames got = new FrameCodec().Decode(Encode(sent));
            errors.AddRange(sent.Values.ToArray().Zip(got.Values.ToArray(), (one, other) => 150 * Math.Log10(one / other)));
            Assert.All(sent.Levels.ToArray().Zip(got.Levels.ToArray()), pair => Assert.Equal(pair.First, pair.Second, 0.01));
        }

        Assert.InRange(Math.Sqrt(errors.Average(error => error * error)), 0.01, 0.6);
    }

    [Fact]
    public void Any_values_fit_in_a_packet()
    {
        var cases = Gen.Int[0, 6].SelectMany(count => Gen.Select(Gen.Float.Array[count * Dimension], Gen.Float.Array[count]));
        foreach ((float[] values, float[] levels) in cases.Array[200].Generate(new PCG(1, 1), null, out _))
        {
            FeatureFrames got = new FrameCodec().Decode(Encode(new(values, levels)));

            Assert.Equal(levels.Length, got.Count);
            Assert.All(got.Values.ToArray(), value => Assert.True(float.IsFinite(value)));
        }
    }

    [Fact]
    public void Any_bytes_give_bounded_frames_or_a_refusal()
    {
        var cases = Gen.Select(Gen.Byte[0, 7], Gen.Byte, Gen.Byte[0, 8], Gen.Byte.Array[0, 170]);
        foreach ((byte count, byte step, byte code, byte[] rest) in cases.Array[2000].Generate(new PCG(1, 1), null, out _))
        {
            Exception refusal = Record.Exception(() => Assert.All(
                new FrameCodec().Decode([count, step, code, code, .. rest]).Values.ToArray(), value => Assert.InRange(value, 0.25f, 4)));

            Assert.True(refusal is null or InvalidDataException, refusal?.ToString());
        }
    }

    [Fact]
    public void A_packet_of_version_1_keeps_its_meaning()
    {
        // One frame at a step of 1/4 and a level of -1 dB. The symbols are 4, which is +2, and then 79 zeros.
        FeatureFrames got = new FrameCodec().Decode([1, 24, 0, 0, 0xC0, 0xFF, 0x0F, .. Enumerable.Repeat<byte>(0xFF, 9), 0xF0]);

        Assert.Equal([-1f], got.Levels.ToArray());
        Assert.Equal(Enumerable.Repeat(0.75f, Dimension), got.Values.ToArray());
    }

    private static byte[] Encode(FeatureFrames frames)
    {
        byte[] packet = new byte[FrameCodec.MostBytes];
        return packet[..new FrameCodec().Encode(frames, packet)];
    }
}
