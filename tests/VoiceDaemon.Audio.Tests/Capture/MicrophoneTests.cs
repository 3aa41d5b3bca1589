using System.Numerics.Tensors;
using VoiceDaemon.Audio.Capture;
using VoiceDaemon.TestSupport;
using static VoiceDaemon.Audio.Tests.TestAudio;

namespace VoiceDaemon.Audio.Tests.Capture;

/// <summary>Capture runs in real time, so these tests do not share the processor with the others.</summary>
[CollectionDefinition(nameof(MicrophoneTests), DisableParallelization = true)]
[Collection(nameof(MicrophoneTests))]
public sealed class MicrophoneTests : IDisposable
{
    private readonly VirtualMicrophone device = VirtualMicrophone.Start();

    public MicrophoneTests() => device.UseInThisProcess();

    public void Dispose() => device.Dispose();

    [Fact]
    public void Microphones_are_listed_with_one_default()
    {
        IReadOnlyList<MicrophoneInfo> microphones = Microphone.List();

        Assert.Equal(2, Assert.Single(microphones, microphone => microphone.Name == VirtualMicrophone.Name).Channels);
        Assert.Equal("default", Assert.Single(microphones, microphone => microphone.IsDefault).Name);
    }

    [Theory]
    [InlineData("virtual", VirtualMicrophone.Name)]
    [InlineData(null, "default")]
    [InlineData(" default ", "default")]
    public async Task Speech_on_the_right_channel_is_heard_until_another_thread_disposes_it(string? input, string name)
    {
        using var folder = new TemporaryFolder();
        float[] speech = Resampler.Convert(Speech, Rate, 48000);
        string clip = WaveFile.Write(folder.PathOf("clip.wav"), Interleave(Hiss(speech.Length, 0.02f), speech), 48000, channels: 2);
        using Microphone microphone = Microphone.Open(input);
        Task<float[]> capture = OnOwnThread(() => ReadToEnd(microphone.Read));

        device.Play(clip);
        microphone.Dispose();
        float[] heard = Resampler.Convert(await capture, microphone.SampleRate, Rate);

        // Short pieces are looked for, since a busy machine may leave a gap in the capture.
        float[][] pieces = [.. Speech[(Rate / 2)..(2 * Rate)].Chunk(Rate / 10)];
        Assert.InRange(pieces.Count(piece => Occurs(piece, heard)), pieces.Length * 2 / 3, pieces.Length);
        Assert.Equal(name, microphone.Name);
    }

    [Fact]
    public void A_sound_servers_source_is_recorded_at_its_own_rate()
    {
        using Microphone direct = Microphone.Open(null), plugged = Microphone.Open(VirtualMicrophone.Name);

        Assert.Equal((48000, 44100), (direct.SampleRate, plugged.SampleRate));
    }

    [Fact]
    public void PipeWires_default_is_recorded_through_PulseAudios_protocol_but_a_chosen_node_is_not()
    {
        using Microphone microphone = Microphone.Open("pipewire");

        Assert.Equal(480, microphone.Read(new float[Rate]));
        Assert.Throws<AudioException>(() => Microphone.Open("node"));
    }

    [Fact]
    public async Task No_sample_is_lost_or_repeated_from_a_sound_server()
    {
        using var folder = new TemporaryFolder();
        float[] ramp = [.. Enumerable.Range(1, 3 * 48000).Select(index => (1 + index % 16000) / 32768f)];
        string clip = WaveFile.Write(folder.PathOf("ramp.wav"), Interleave(ramp, ramp), 48000, channels: 2);
        using Microphone microphone = Microphone.Open(null);
        Task<float[]> capture = OnOwnThread(() => ReadToEnd(microphone.Read));

        device.Play(clip);
        microphone.Dispose();
        int[] heard = [.. (await capture).Select(sample => (int)Math.Round(sample * 32768)).Where(step => step != 0)];

        Assert.InRange(heard.Length, 2 * 48000, ramp.Length);
        Assert.DoesNotContain(heard.Zip(heard.Skip(1)), pair => pair.Second != pair.First % 16000 + 1);
    }

    [Theory]
    [InlineData(null, "default")]
    [InlineData("virtual", VirtualMicrophone.Name)]
    public async Task An_unplugged_microphone_is_reported_and_can_be_opened_again_when_it_returns(string? input, string name)
    {
        using (Microphone microphone = Microphone.Open(input))
        {
            Assert.Equal(microphone.SampleRate / 100, microphone.Read(new float[Rate]));
            device.Unplug();

            AudioException stopped = await Assert.ThrowsAsync<AudioException>(() => OnOwnThread(() => ReadToEnd(microphone.Read)));
            Assert.Contains($"'{name}' stopped", stopped.Message);
        }

        Assert.Empty(Microphone.List());
        Assert.StartsWith("No microphone was found", Assert.Throws<AudioException>(() => Microphone.Open(input)).Message);

        device.PlugIn();
        using Microphone reopened = Microphone.Open(input);
        Assert.Equal(100, reopened.Read(new float[100]));
    }

    private static bool Occurs(float[] piece, float[] heard) => Enumerable.Range(0, heard.Length - piece.Length)
        .Any(start => TensorPrimitives.CosineSimilarity(piece, heard.AsSpan(start, piece.Length)) > 0.9);
}
