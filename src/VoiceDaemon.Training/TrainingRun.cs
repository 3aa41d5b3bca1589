using System.Globalization;
using System.Runtime.ExceptionServices;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training;

/// <summary>What every stage of one training shares: threads, cancellation, the seed and the observer.</summary>
internal sealed class TrainingRun(int threads, int seed, ITrainingObserver observer, CancellationToken cancellation)
{
    private readonly Lock reporting = new();

    public int Threads => threads;

    public int Seed => seed;

    public CancellationToken Cancellation => cancellation;

    /// <inheritdoc cref="Adaptation.AdaptationOptions.ScratchFolder"/>
    public string? ScratchFolder { get; init; }

    /// <summary>
    /// A generator that depends only on the seed and its arguments, so that threads and resuming cannot change what it draws.
    /// </summary>
    public Random RandomFor(Draw purpose, long index)
    {
        // SplitMix64's finaliser: the framework's generator gives related numbers for neighbouring seeds.
        ulong mixed = unchecked(((ulong)seed << 48) + ((ulong)purpose << 36) + (ulong)index + 0x9E3779B97F4A7C15);
        mixed = unchecked((mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9);
        mixed = unchecked((mixed ^ (mixed >> 27)) * 0x94D049BB133111EB);
        return new Random((int)((mixed ^ (mixed >> 31)) >> 33));
    }

    public void ForEach(int count, Action<int> work)
    {
        try
        {
            Parallel.For(0, count, new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation }, work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    /// <summary>Works in parallel, a batch at a time, and gives the results in order.</summary>
    public IEnumerable<TResult> Map<TItem, TResult>(string stage, IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        int done = 0;
        foreach (var batch in items.Chunk(32 * threads))
        {
            var results = new TResult[batch.Length];
            ForEach(batch.Length, i => results[i] = work(batch[i]));
            done += batch.Length;
            Progress(stage, (double)done / items.Count);
            foreach (var result in results)
            {
                yield return result;
            }
        }
    }

    public void Progress(string stage, double fraction) => Report(() => observer.OnProgress(stage, fraction));

    public void Note(FormattableString text) => Report(() => observer.OnNote(text.ToString(CultureInfo.InvariantCulture)));

    public void Drop(Recording recording, string reason) => Report(() => observer.OnDropped(recording, reason));

    private void Report(Action report)
    {
        cancellation.ThrowIfCancellationRequested();
        lock (reporting)
        {
            report();
        }
    }
}
