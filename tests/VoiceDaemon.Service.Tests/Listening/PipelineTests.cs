using System.IO.Pipes;
using System.Reactive.Linq;
using System.Reactive.Threading.Tasks;
using Microsoft.Extensions.Time.Testing;
using VoiceDaemon.Audio;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Inputs;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Service.Tests.Listening;

public sealed class PipelineTests
{
    [Theory]
    [InlineData(true, "cut 2|cut 7|whole 4")]
    [InlineData(false, "cut 2|cut 7|cut 4")]
    public async Task Each_run_gets_fresh_stages_and_knows_at_its_end_whether_it_was_cut_off(bool endsWhole, string runs)
    {
        IObservable<string> sums = "11254".Select(digit => digit - '0').OnOwnThread().InRuns(
            beginsRun: number => number % 2 == 0,
            endsWhole,
            (run, _, isCutOff) => run.Through(() => new Sum()).Select(sum => $"{(isCutOff() ? "cut" : "whole")} {sum}"));

        Assert.Equal(runs.Split('|'), await sums.ToList());
    }

    [Fact]
    public async Task Resampled_blocks_equal_the_whole_recording_resampled()
    {
        float[] samples = [.. Enumerable.Range(0, 4410).Select(index => MathF.Sin(index / 7f))];

        IList<float> streamed = await samples.Chunk(441).Select(block => (ReadOnlyMemory<float>)block).ToObservable()
            .Select(samples => new AudioBlock(samples)).Resample(44100, 16000).CancelEcho(new()).SelectMany(block => block.ToArray())
                .ToList();

        Assert.Equal(Resampler.Convert(samples, 44100, 16000), streamed);
    }

    [Fact]
    public async Task A_source_that_is_stuck_in_a_read_does_not_hold_up_a_stop()
    {
        using var writer = new AnonymousPipeServerStream(PipeDirection.Out);
        var source = new RawPcmStream(new AnonymousPipeClientStream(PipeDirection.In, writer.ClientSafePipeHandle), "pipe", 16000);
        var blocks = new Transcript<int>();
        IDisposable subscription = Enumerable.Range(0, 9).Select(_ => source.Read(new float[160])).OnOwnThread().Subscribe(blocks.Add);
        writer.Write(new byte[320]);
        await blocks.WaitForAsync(_ => true);

        await Task.Run(subscription.Dispose).WaitAsync(Patience.Limit);

        Assert.Equal([160], blocks.Items);
    }

    [Fact]
    public async Task Each_subscription_gets_a_fresh_stage_which_is_flushed_at_the_end()
    {
        IObservable<int> sums = Observable.Range(1, 3).Through(() => new Sum());

        Assert.Equal([6, 6], await sums.Concat(sums).ToList());
    }

    [Fact]
    public async Task A_stage_that_fails_ends_the_pipeline_with_its_exception() =>
        await Assert.ThrowsAsync<OverflowException>(() => Observable.Repeat(int.MaxValue, 2).Through(() => new Sum()).ToTask());

    [Fact]
    public void Overflows_are_logged_at_once_and_then_in_batches()
    {
        var time = new FakeTimeProvider();
        var log = new RecordingLogger();
        var watch = new OverflowWatch(new Readings().Metrics, time, log);

        foreach (int overflows in new[] { 0, 1, 1, 3, 0, 0, 0, 0, 0 })
        {
            watch.Add(overflows);
            time.Advance(TimeSpan.FromSeconds(4));
        }

        Assert.Collection(
            log.Lines.Items,
            first => Assert.Contains("1 new, 1 in all", first),
            second => Assert.Contains("4 new, 5 in all", second));
    }

    private sealed class Sum : IStage<int, int>
    {
        private int total;

        public void Process(int input, Action<int> emit) => total = checked(total + input);

        public void Complete(Action<int> emit) => emit(total);
    }
}
