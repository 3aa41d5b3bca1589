namespace VoiceDaemon.Audio.Driver;

/// <summary>
/// Runs calls into a sound driver one at a time, quietly, and on a thread that can be left behind: after an unplug, PortAudio may
/// never return. Calls queue behind one that is stuck, and work again if it ever comes back.
/// </summary>
internal sealed class DriverGate
{
    public static readonly TimeSpan OpenTimeout = TimeSpan.FromSeconds(10);
    public static readonly TimeSpan CloseTimeout = TimeSpan.FromSeconds(1);

    private readonly Lock callers = new();
    private Task previous = Task.CompletedTask;

    /// <summary>The one gate for all of this process's devices.</summary>
    public static DriverGate Shared { get; } = new();

    /// <summary>Makes sure that <paramref name="call"/> runs, but waits no longer than <paramref name="timeout"/> for it.</summary>
    public void Post(Action call, TimeSpan timeout)
    {
        lock (callers)
        {
            previous = WaitQuietly(
                () => previous.ContinueWith(_ => call(), default, TaskContinuationOptions.LongRunning, TaskScheduler.Default), timeout);
        }
    }

    /// <summary>Returns the result of a call. It does not queue behind one that stays stuck, so retries cannot pile up.</summary>
    /// <param name="call">The call.</param>
    /// <param name="timeout">How long to wait for an earlier call, and then for this one.</param>
    /// <param name="undo">Releases a result that came too late for anyone to want it.</param>
    /// <exception cref="AudioException">The driver did not answer in time.</exception>
    public T Call<T>(Func<T> call, TimeSpan timeout, Action<T>? undo = null)
    {
        lock (callers)
        {
            if (WaitQuietly(() => previous, timeout).IsCompleted)
            {
                Task<T> task = WaitQuietly(
                    () => Task.Factory.StartNew(call, default, TaskCreationOptions.LongRunning, TaskScheduler.Default), timeout);
                if (task.IsCompleted)
                {
                    return task.GetAwaiter().GetResult();
                }

                previous = task.ContinueWith(
                    late => undo?.Invoke(late.Result),
                    CancellationToken.None,
                    TaskContinuationOptions.OnlyOnRanToCompletion | TaskContinuationOptions.LongRunning,
                    TaskScheduler.Default);
            }

            throw new AudioException("The sound system does not answer. Plug the microphone in again, and restart this program.")
            {
                NeedsRestart = true,
            };
        }
    }

    private static TTask WaitQuietly<TTask>(Func<TTask> start, TimeSpan timeout)
        where TTask : Task
    {
        NativeErrorFilter.Begin();
        TTask task = start();
        Task.WaitAny([task], timeout);
        NativeErrorFilter.End();
        return task;
    }
}
