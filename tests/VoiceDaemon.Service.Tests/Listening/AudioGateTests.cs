using Microsoft.Extensions.Time.Testing;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Tests.Listening;

public sealed class AudioGateTests : IDisposable
{
    private const int SampleRate = Listener.SampleRate;
    private static readonly TimeSpan BlockTime = TimeSpan.FromMilliseconds(100);

    private readonly FakeTimeProvider time = new();
    private readonly SiteSession session;
    private readonly AudioGate gate;

    public AudioGateTests() => gate = new AudioGate(session = new(new(), time), time);

    public void Dispose() => session.Dispose();

    [Fact]
    public void The_daemons_own_sound_and_its_echo_become_silence()
    {
        Assert.Equal("##", Feed(2, BlockTime));
        gate.BeginOutput();
        Assert.Equal("....", Feed(4, BlockTime));
        gate.EndOutput();
        Assert.Equal("...##", Feed(5, BlockTime));
    }

    [Fact]
    public void A_sound_that_the_pipeline_reads_late_is_silenced_all_the_same()
    {
        gate.BeginOutput();
        time.Advance(4 * BlockTime);
        gate.EndOutput();
        time.Advance(TimeSpan.FromSeconds(5));

        Assert.Equal(".......##", Feed(9, TimeSpan.Zero));
    }

    [Fact]
    public void A_shut_gate_keeps_the_length_of_the_stream()
    {
        session.Send(new MuteSet(true));
        Assert.Equal("...", Feed(3, BlockTime));
        session.Send(new MuteSet(false));
        Assert.Equal("#", Feed(1, BlockTime));
    }

    /// <returns>For each block, '#' if it passed and '.' if it was silenced.</returns>
    private string Feed(int blocks, TimeSpan each)
    {
        string passed = "";
        float[] sound = [.. Enumerable.Repeat(0.5f, SampleRate / 10)];
        for (int i = 0; i < blocks; i++)
        {
            time.Advance(each);
            ReadOnlySpan<float> block = gate.Pass(sound).Span;
            passed += block.SequenceEqual(sound) ? '#' : block.SequenceEqual(new float[sound.Length]) ? '.' : '?';
        }

        return passed;
    }
}
