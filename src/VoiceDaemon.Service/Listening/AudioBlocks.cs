using System.Reactive.Linq;

namespace VoiceDaemon.Service.Listening;

internal static class AudioBlocks
{
    private static readonly TimeSpan ClosingTime = TimeSpan.FromMilliseconds(500);

    /// <summary>
    /// Reads blocks on a thread of its own, which runs the whole pipeline. Once the subscription is disposed, no block is in flight and
    /// none follows.
    /// </summary>
    public static IObservable<T> OnOwnThread<T>(this IEnumerable<T> blocks) => Observable.Create<T>(observer =>
    {
        var gate = new Lock();
        bool isWanted = true;

        // A read of an idle pipe or a stalled device cannot be interrupted, so the thread must not keep the process alive.
        var thread = new Thread(Pump) { Name = "pipeline", IsBackground = true };
        thread.Start();
        return () =>
        {
            Emit(_ => isWanted = false, false);
            if (thread != Thread.CurrentThread)
            {
                thread.Join(ClosingTime);
            }
        };

        void Pump()
        {
            try
            {
                Action<T> next = observer.OnNext;
                Emit(_ => observer.OnCompleted(), blocks.All(block => Emit(next, block)));
            }
            catch (Exception exception)
            {
                Emit(observer.OnError, exception);
            }
        }

        bool Emit<TValue>(Action<TValue> notify, TValue value)
        {
            lock (gate)
            {
                if (isWanted)
                {
                    notify(value);
                }

                return isWanted;
            }
        }
    });
}
