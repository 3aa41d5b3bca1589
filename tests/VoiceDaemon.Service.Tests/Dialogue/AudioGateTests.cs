using Microsoft.Extensions.Time.Testing;
using VoiceDaemon.Service.Dialogue;

namespace VoiceDaemon.Service.Tests.Dialogue;

public sealed class AudioGateTests
{
    private const int SampleRate = 1000;
    private static readonly TimeSpan BlockTime = TimeSpan.FromMilliseconds(100);

    private readonly FakeTimeProvider time = new();
    private readonly AudioGate gate;

    public AudioGateTests() => gate = new AudioGate(SampleRate, time);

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
        gate.IsShut = true;
        Assert.Equal("...", Feed(3, BlockTime));
        gate.IsShut = false;
        Assert.Equal("#", Feed(1, BlockTime));
    }

    [Fact]
    public void A_hold_lets_the_audio_pass_and_marks_its_time()
    {
        Feed(2, BlockTime);
        Assert.False(gate.WasHeldSince(0));

        gate.Hold(3.5 * BlockTime);

        Assert.Equal("#####", Feed(5, BlockTime));
        Assert.Equal([true, true, false], new[] { 0.1, 0.45, 0.55 }.Select(gate.WasHeldSince));
    }

    /// <returns>For each block, '#' if it passed and '.' if it was silenced.</returns>
    private string Feed(int blocks, TimeSpan each)
    {
        string passed = "";
        float[] sound = [.. Enumerable.Repeat(0.5f, SampleRate / 10)];
        for (int i = 0; i < blocks; i++)
        {
            time.Advance(each);
            gate.Process(sound, block =>
                passed += block.Span.SequenceEqual(sound) ? '#' : block.Span.SequenceEqual(new float[100]) ? '.' : '?');
        }

        return passed;
    }
}
