using System.Diagnostics;

namespace VoiceDaemon.Audio;

/// <summary>
/// Lets the thread that fetches a quiet room's audio take it in batches, since waking costs more than the work does. Nothing is lost: a
/// sound is noticed a moment late, and the thread has caught up long before any command can end.
/// </summary>
public sealed class Doze
{
    internal static readonly TimeSpan Nap = TimeSpan.FromMilliseconds(200);

    private static readonly TimeSpan Vigil = TimeSpan.FromMilliseconds(500);

    private readonly Lock _gate = new();
    private TimeSpan _audioBeforeNap = Vigil;
    private long _lastRest;

    /// <summary>Call it, from any thread, for audio that stands out from the noise.</summary>
    public void Rouse()
    {
        lock (_gate)
        {
            _audioBeforeNap = Vigil;
        }
    }

    /// <summary>Call it after each block is fetched. It may sleep.</summary>
    /// <param name="block">The length of that audio.</param>
    public void Rest(TimeSpan block)
    {
        if (NapAfter(block, Stopwatch.GetElapsedTime(_lastRest)) is { Ticks: > 0 } nap)
        {
            Thread.Sleep(nap);
        }

        _lastRest = Stopwatch.GetTimestamp();
    }

    /// <summary>For an input that can be asked for longer blocks, and so needs no naps: whether it is time for those.</summary>
    /// <param name="block">The length of the audio since the last call.</param>
    internal bool IsDrowsyAfter(TimeSpan block)
    {
        lock (_gate)
        {
            return (_audioBeforeNap -= block) <= TimeSpan.Zero;
        }
    }

    /// <param name="took">To fetch the block. One that came at once was already there, and others may be waiting behind it.</param>
    internal TimeSpan NapAfter(TimeSpan block, TimeSpan took)
    {
        lock (_gate)
        {
            // A busy machine is slow even when it is behind, so the audio of one nap is always fetched before the next.
            return IsDrowsyAfter(block) && took >= block / 8 ? _audioBeforeNap = Nap : TimeSpan.Zero;
        }
    }
}
