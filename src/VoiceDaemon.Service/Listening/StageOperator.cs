using System.Reactive.Linq;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Service.Listening;

/// <summary>Runs a stage on the caller's thread with no queue, which is what lets stages reuse their buffers.</summary>
internal sealed class StageOperator : IStageOperator
{
    public IObservable<TOutput> Run<TInput, TOutput>(IObservable<TInput> inputs, IStage<TInput, TOutput> stage) =>
        Observable.Create<TOutput>(observer =>
        {
            Action<TOutput> emit = observer.OnNext;
            return inputs.Subscribe(
                input =>
                {
                    try
                    {
                        stage.Process(input, emit);
                    }
                    catch (Exception exception)
                    {
                        observer.OnError(exception);
                    }
                },
                observer.OnError,
                () =>
                {
                    try
                    {
                        stage.Complete(emit);
                        observer.OnCompleted();
                    }
                    catch (Exception exception)
                    {
                        observer.OnError(exception);
                    }
                });
        });
}
