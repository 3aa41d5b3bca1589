using VoiceDaemon.Audio.Channels;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.TestSupport;
using static VoiceDaemon.Audio.Tests.TestAudio;

namespace VoiceDaemon.Audio.Tests.Channels;

public sealed class ChannelChoiceTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("ReSpeaker 4 Mic Array (UAC1.0): USB Audio (hw:2,0)", 6, null, 1, 6)]
    [InlineData("alsa_input.usb-SEEED_ReSpeaker_4_Mic_Array__UAC1.0_-00.multichannel-input", 6, 3, 3, 6)]
    [InlineData("ReSpeaker 4 Mic Array (UAC1.0)", 6, 6, 6, null)]
    [InlineData("ReSpeaker 4 Mic Array (UAC1.0)", 1, null, null, null)]
    [InlineData("Another card", 6, null, null, null)]
    public void A_known_array_fills_in_what_was_left_open(string name, int channels, int? given, int? heard, int? echo) =>
        Assert.Equal(new(heard, echo), new ChannelChoice(given).For(name, channels));

    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    public void The_echo_channel_is_never_heard_and_comes_beside_the_samples(int? heard)
    {
        float[] hiss = Hiss(Speech.Length, 0.01f), samples = new float[Speech.Length], playback = new float[Speech.Length];
        using AudioFile file = AudioFile.Open(Write(Interleave(Speech, hiss), 2), new(heard, Echo: 1));

        file.Read(samples, playback);

        Assert.Equal(hiss, samples);
        Assert.Equal(Speech, playback);
    }

    [Theory]
    [InlineData(3, null, "channel 3 is wanted, but it has only 2")]
    [InlineData(null, 9, "channel 9 is wanted")]
    [InlineData(2, 2, "cannot be both")]
    public void An_impossible_choice_is_refused(int? heard, int? echo, string cause) =>
        Assert.Contains(cause, Assert.Throws<AudioException>(() => AudioFile.Open(Write(new float[200], 2), new(heard, echo))).Message);

    [Theory]
    [InlineData(30000)]
    [InlineData(-9)]
    public void One_wild_sample_is_mended(float wild)
    {
        float[] samples = [.. Speech];
        samples[5000] = wild;

        Assert.Equal([.. Speech[..5000], Speech[4999], .. Speech[5001..]], AudioFile.ReadAll(Write(samples, 1), Rate));
    }

    private string Write(float[] frames, int channels) => folder.Write("a.wav", WaveFile.Riff(
        WaveFile.Chunk("fmt ", WaveFile.Format(Rate, channels, 32, WaveFile.FloatTag)), WaveFile.Chunk("data", WaveFile.Floats(frames))));
}
