using System.Reactive.Linq;
using System.Reactive.Subjects;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service.Dialogue;

namespace VoiceDaemon.Service.Listening;

/// <summary>The pipeline's steps as Rx operators. Each wraps one synchronous stage.</summary>
internal static class Operators
{
    public static IObservable<ReadOnlyMemory<float>> Resample(this IObservable<ReadOnlyMemory<float>> samples, int fromRate, int toRate) =>
        samples.Through(() => new ResamplingStage(fromRate, toRate));

    public static IObservable<ReadOnlyMemory<float>> Silence(this IObservable<ReadOnlyMemory<float>> samples, AudioGate gate) =>
        samples.Through(() => gate);

    public static IObservable<Outcome> Converse(this IObservable<RecognitionResult> results, Conversation conversation) =>
        results.Through(() => conversation);

    /// <summary>
    /// Builds the recognising stages anew whenever the model changes. An utterance that is open then is dropped, since it may be the
    /// first half of a longer command.
    /// </summary>
    /// <param name="recognize">Is given the samples, and the active recogniser for as long as that has the same model.</param>
    public static IObservable<RecognitionResult> WithEachModel(
        this IObservable<ReadOnlyMemory<float>> samples,
        Func<Recognizer> active,
        Func<IObservable<ReadOnlyMemory<float>>, Func<Recognizer>, IObservable<RecognitionResult>> recognize) =>
        Observable.Create<RecognitionResult>(observer =>
        {
            Subject<ReadOnlyMemory<float>> stages = new();
            SpeechModel? model = null;
            long heard = 0;
            return samples.Subscribe(Route, observer.OnError, () =>
            {
                stages.OnCompleted();
                observer.OnCompleted();
            });

            void Route(ReadOnlyMemory<float> block)
            {
                if (active() is var latest && latest.Model != model)
                {
                    Begin(latest, origin: (double)heard / Listener.SampleRate);
                }

                heard += block.Length;
                stages.OnNext(block);
            }

            void Begin(Recognizer latest, double origin)
            {
                (stages, model) = (new(), latest.Model);
                recognize(stages, () => latest = active() is var next && next.Model == latest.Model ? next : latest)
                    .Subscribe(result => observer.OnNext(result.Later(origin)), observer.OnError);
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
