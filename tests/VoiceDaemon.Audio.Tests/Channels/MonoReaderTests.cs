using VoiceDaemon.Audio.Channels;
using static VoiceDaemon.Audio.Tests.TestAudio;

namespace VoiceDaemon.Audio.Tests.Channels;

public sealed class MonoReaderTests
{
    private static readonly TimeSpan FileReadAhead = TimeSpan.FromSeconds(30);

    private static readonly Dictionary<string, Func<int, float[]>> DeadChannels = new()
    {
        ["silence"] = length => new float[length],
        ["DC"] = length => new float[length].Plus(0.6f),
        ["faint hiss"] = length => Hiss(length, 0.001f),
        ["hiss louder than the speech"] = length => Hiss(length, 0.5f),
        ["hiss on DC"] = length => Hiss(length, 0.02f).Plus(-0.4f),
        ["hum"] = length => Tone(60, Rate, length, 0.5),
        ["NaN"] = length => new float[length].Plus(float.NaN),
    };

    public static TheoryData<string> DeadChannelNames => [.. DeadChannels.Keys];

    [Theory]
    [MemberData(nameof(DeadChannelNames))]
    public void Speech_on_one_channel_comes_out_untouched(string other)
    {
        float[] speech = [.. new float[2 * Rate], .. Speech, .. new float[20 * Rate], .. Speech];
        float[] dead = DeadChannels[other](speech.Length);

        Assert.Equal(speech, Mono(FileReadAhead, speech, dead));
        Assert.Equal(speech, Mono(FileReadAhead, dead, speech));
        Assert.Equal(speech, Mono(FileReadAhead, dead, dead, speech, dead));
    }

    [Theory]
    [MemberData(nameof(DeadChannelNames))]
    public void Live_audio_turns_to_the_speech_as_the_first_word_starts(string other)
    {
        int firstWord = Array.FindIndex(Speech, sample => Math.Abs(sample) > 0.02f);

        float[] mono = Mono(TimeSpan.Zero, DeadChannels[other](Speech.Length), Speech);

        Assert.InRange(LargestDifference(Changes(Speech[firstWord..]), Changes(mono[firstWord..])), 0, 0.001);
    }

    [Fact]
    public void Channels_in_opposite_phase_do_not_cancel() => Assert.Equal(Speech, Mono(FileReadAhead, Speech, Speech.Times(-1)));

    [Fact]
    public void Crosstalk_loses_to_the_speech() => Assert.Equal(Speech, Mono(FileReadAhead, Speech.Times(0.1f), Speech));

    [Fact]
    public void Quiet_speech_on_a_DC_offset_beats_hiss()
    {
        float[] speech = Speech.Times(0.03f).Plus(0.3f);

        Assert.Equal(speech, Mono(FileReadAhead, Hiss(Speech.Length, 0.02f), speech));
    }

    [Fact]
    public void A_click_on_the_dead_channel_does_not_interrupt_speech()
    {
        var click = new float[Speech.Length];
        click[Rate] = 1;

        Assert.Equal(Speech, Mono(FileReadAhead, click, Speech));
    }

    [Fact]
    public void Speakers_who_take_turns_on_two_channels_are_both_heard()
    {
        var silence = new float[Speech.Length];

        float[] mono = Mono(FileReadAhead, [.. Speech, .. silence], [.. silence, .. Speech]);

        Assert.Equal(Speech, mono[..Speech.Length]);
        Assert.InRange(Energy(mono[Speech.Length..]) / Energy(Speech), 0.95, 1.05);
    }

    [Fact]
    public void A_change_of_channel_makes_no_step()
    {
        float[] silence = new float[Rate];

        float[] mono = Mono(TimeSpan.Zero, new float[Rate + Speech.Length].Plus(0.9f), [.. silence, .. Speech]);

        Assert.Equal(0.9f, mono[0]);
        Assert.Equal(Speech[^1], mono[^1]);
        Assert.InRange(Changes(mono).Max(Math.Abs), 0, Changes(Speech).Max(Math.Abs) + 0.001);
    }

    [Fact]
    public void A_damaged_sample_repeats_the_one_before() => Assert.Equal(
        [0, 0.5f, 0.5f, 0.5f, 0.5f, -0.25f, -0.25f],
        Mono(FileReadAhead, [float.NaN, 0.5f, float.NaN, float.PositiveInfinity, float.NegativeInfinity, -0.25f, 1e30f]));

    [Theory]
    [InlineData(1)]
    [InlineData(159)]
    [InlineData(100_000)]
    public void The_samples_do_not_depend_on_the_size_of_the_reads(int readSize)
    {
        float[][] channels = [[.. Speech, .. Hiss(Speech.Length, 0.01f)], [.. Hiss(Speech.Length, 0.01f), .. Speech]];

        Assert.Equal(Mono(FileReadAhead, channels), ReadToEnd(new MonoReader(new Frames(channels), FileReadAhead).Read, readSize));
    }

    private static float[] Mono(TimeSpan readAhead, params float[][] channels) =>
        ReadToEnd(new MonoReader(new Frames(channels), readAhead).Read);

    private static float[] Changes(float[] samples) => [.. samples.Zip(samples.Skip(1), (before, after) => after - before)];

    private sealed class Frames(float[][] channels) : IFrameReader
    {
        private int position;

        public int SampleRate => Rate;

        public int Channels => channels.Length;

        public int ReadFrames(Span<float> frames)
        {
            int count = Math.Min(frames.Length / Channels, channels[0].Length - position);
            for (int index = 0; index < count * Channels; index++)
            {
                frames[index] = channels[index % Channels][position + index / Channels];
            }

            position += count;
            return count;
        }
    }
}
