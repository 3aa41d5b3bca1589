namespace VoiceDaemon.Recognition;

/// <summary>
/// One synchronous step of a stream's pipeline. A stage owns its state, is used by one thread at a time, and may reuse
/// the memory inside an output once <c>emit</c> has returned.
/// </summary>
public interface IStage<in TInput, out TOutput>
{
    void Process(TInput input, Action<TOutput> emit);

    /// <summary>Emits what the stage still holds, because the input has ended.</summary>
    void Complete(Action<TOutput> emit);

    /// <summary>Runs the stage as an operator. A chain of stages runs each as an operator of its own.</summary>
    IObservable<TOutput> Attach(IObservable<TInput> inputs, IStageOperator through) => through.Run(inputs, this);
}

/// <summary>Makes an operator of a stage. The daemon's is in Rx, which this project and the library do without.</summary>
public interface IStageOperator
{
    IObservable<TOutput> Run<TInput, TOutput>(IObservable<TInput> inputs, IStage<TInput, TOutput> stage);
}
