namespace VoiceDaemon.Recognition.Pipeline;

internal static class StageChain
{
    /// <summary>One stage that feeds the outputs of <paramref name="first"/> to <paramref name="second"/>.</summary>
    public static IStage<TInput, TOutput> Then<TInput, TMiddle, TOutput>(
        this IStage<TInput, TMiddle> first, IStage<TMiddle, TOutput> second) =>
        new Chain<TInput, TMiddle, TOutput>(first, second);

    private sealed class Chain<TInput, TMiddle, TOutput>(IStage<TInput, TMiddle> first, IStage<TMiddle, TOutput> second)
        : IStage<TInput, TOutput>
    {
        // Kept between calls, so that a block allocates no delegate.
        private (Action<TOutput> Emit, Action<TMiddle> Relay)? route;

        public void Process(TInput input, Action<TOutput> emit) => first.Process(input, RelayTo(emit));

        public void Complete(Action<TOutput> emit)
        {
            first.Complete(RelayTo(emit));
            second.Complete(emit);
        }

        public IObservable<TOutput> Attach(IObservable<TInput> inputs, IStageOperator through) =>
            second.Attach(first.Attach(inputs, through), through);

        private Action<TMiddle> RelayTo(Action<TOutput> emit) => route is { } known && known.Emit == emit ? known.Relay : Route(emit);

        private Action<TMiddle> Route(Action<TOutput> emit)
        {
            route = (emit, middle => second.Process(middle, emit));
            return route.Value.Relay;
        }
    }
}
