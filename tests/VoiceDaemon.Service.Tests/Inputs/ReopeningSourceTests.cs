using System.Collections.Concurrent;
using Microsoft.Extensions.Time.Testing;
using VoiceDaemon.Audio;
using VoiceDaemon.Service.Inputs;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Service.Tests.Inputs;

public sealed class ReopeningSourceTests
{
    private readonly FakeTimeProvider time = new();
    private readonly RecordingLogger log = new();
    private readonly Readings readings = new();
    private readonly ConcurrentQueue<Func<IAudioSource>> attempts = new();
    private readonly List<bool> shown = [];

    [Fact]
    public void A_device_that_is_missing_at_the_start_is_refused_unless_it_is_to_be_awaited()
    {
        Assert.Equal("It is missing.", Assert.Throws<AudioException>(() => Open(mayStartAbsent: false)).Message);

        using ReopeningSource source = Open(mayStartAbsent: true);

        Assert.Equal([false], shown);
        Assert.Equal(["Waiting for a microphone. It is missing."], log.Lines.Items);
    }

    [Fact]
    public async Task A_lost_device_gives_way_to_silence_and_another_takes_over_at_the_same_rate()
    {
        Device first = new(48000, blocks: 2), stalled = new(48000, blocks: 0), second = new(16000, blocks: int.MaxValue);
        Array.ForEach([first, stalled, second], device => attempts.Enqueue(() => device));
        using ReopeningSource source = Open(mayStartAbsent: false);

        List<float> samples = await ReadUntilAsync(source, () => shown.Count == 3);

        Assert.Equal([true, false, true], shown);
        Assert.Equal((48000, true, true), (source.SampleRate, first.IsDisposed, stalled.IsDisposed));
        Assert.Contains(0, samples);
        Assert.Equal(Device.Level, samples[^1], tolerance: 0.001);
        Assert.Equal(1, readings["microphone_reopens"]);
        Assert.Equal(["Waiting for a microphone. It stalled.", "The microphone 'device' is open. Listening."], log.Lines.Items);
    }

    [Fact]
    public async Task A_stuck_driver_is_told_apart_from_a_missing_device()
    {
        using ReopeningSource source = Open(mayStartAbsent: true);
        Assert.False(readings.Vitals.IsDriverStuck);
        attempts.Enqueue(() => throw new AudioException("It does not answer.") { NeedsRestart = true });
        attempts.Enqueue(() => new Device(16000, blocks: readings.Vitals.IsDriverStuck ? int.MaxValue : 0));

        await ReadUntilAsync(source, () => shown[^1]);

        Assert.False(readings.Vitals.IsDriverStuck);
    }

    [Fact]
    public async Task Disposing_ends_a_read_that_waits_for_the_device()
    {
        ReopeningSource source = Open(mayStartAbsent: true);
        Task<int> reading = Task.Run(() => source.Read(new float[160]));

        source.Dispose();

        Assert.Equal(0, await reading.WaitAsync(Patience.Limit));
    }

    [Fact]
    public void The_devices_cuts_are_passed_on()
    {
        attempts.Enqueue(() => new Device(48000, blocks: 1) { Cuts = 3 });

        using ReopeningSource source = Open(mayStartAbsent: false);

        Assert.Equal(3, source.Cuts);
    }

    private ReopeningSource Open(bool mayStartAbsent) => new ReopeningSource(
        () => attempts.TryDequeue(out Func<IAudioSource> attempt) ? attempt() : throw new AudioException("It is missing."),
        shown.Add, readings.Vitals, readings.Metrics, time, log).Start(mayStartAbsent);

    private async Task<List<float>> ReadUntilAsync(ReopeningSource source, Func<bool> isDone)
    {
        Task<List<float>> reading = Task.Run(() =>
        {
            List<float> samples = [];
            float[] block = new float[480];
            while (!isDone() && source.Read(block) is > 0 and int count)
            {
                samples.AddRange(block.AsSpan(0, count));
            }

            return samples;
        }).WaitAsync(Patience.Limit);
        while (await Task.WhenAny(reading, Task.Delay(5)) != reading)
        {
            time.Advance(ReopeningSource.RetryInterval);
        }

        return await reading;
    }

    private sealed class Device(int sampleRate, int blocks) : IAudioSource
    {
        public const float Level = 0.25f;

        public string Name => "device";

        public int SampleRate => sampleRate;

        public long Cuts { get; init; }

        public bool IsDisposed { get; private set; }

        public int Read(Span<float> samples)
        {
            samples.Fill(Level);
            return blocks-- > 0 ? samples.Length : throw new AudioException("It stalled.");
        }

        public void Dispose() => IsDisposed = true;
    }
}
