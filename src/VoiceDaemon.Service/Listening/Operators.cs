using System.Reactive.Linq;
using System.Reactive.Subjects;
using VoiceDaemon.Audio;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Echo;

namespace VoiceDaemon.Service.Listening;

/// <summary>The pipeline's steps as Rx operators. Each wraps one synchronous stage.</summary>
internal static class Operators
{
    public static IObservable<AudioBlock> Resample(this IObservable<AudioBlock> blocks, int fromRate, int toRate) =>
        blocks.Through(() => new BlockResampler(fromRate, toRate));

    public static IObservable<ReadOnlyMemory<float>> CancelEcho(this IObservable<AudioBlock> blocks, EchoResidue residue) =>
        blocks.Through(() => new EchoCanceller(residue));

    /// <summary>Builds the stages after it anew for each run of blocks, once those of the last run have completed.</summary>
    /// <param name="endsWhole">Whether the last run ends as it should. The others are cut off.</param>
    /// <param name="build">Is given the run's blocks, the first of them, and a way to ask whether it has been cut off.</param>
    public static IObservable<TResult> InRuns<TBlock, TResult>(
        this IObservable<TBlock> blocks,
        Func<TBlock, bool> beginsRun,
        bool endsWhole,
        Func<IObservable<TBlock>, TBlock, Func<bool>, IObservable<TResult>> build) => Observable.Create<TResult>(observer =>
        {
            Subject<TBlock>? run = null;
            bool isCutOff = false;
            return blocks.Subscribe(Route, observer.OnError, () =>
            {
                End(!endsWhole);
                observer.OnCompleted();
            });

            void Route(TBlock block)
            {
                if (run is null || beginsRun(block))
                {
                    End(wasCut: true);
                    build(run = new(), block, () => isCutOff).Subscribe(observer.OnNext, observer.OnError);
                }

                run.OnNext(block);
            }

            void End(bool wasCut)
            {
                isCutOff = wasCut;
                run?.OnCompleted();
                isCutOff = false;
            }
        });

    /// <summary>Runs a stage, or each of a chain of them, as an operator.</summary>
    public static IObservable<TOutput> Through<TInput, TOutput>(this IObservable<TInput> inputs, Func<IStage<TInput, TOutput>> create) =>
        Observable.Defer(() => create().Attach(inputs, new StageOperator()));

    /// <summary>Runs a pipeline for what it does on the way. However this ends, no block is in flight after it.</summary>
    public static async Task RunToEndAsync<T>(this IObservable<T> pipeline, CancellationToken stopping)
    {
        var ended = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        using (pipeline.Subscribe(_ => { }, ended.SetException, ended.SetResult))
        {
            await ended.Task.WaitAsync(stopping);
        }
    }
}
