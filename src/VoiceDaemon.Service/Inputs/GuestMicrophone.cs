using System.Threading.Channels;

namespace VoiceDaemon.Service.Inputs;

/// <summary>
/// Audio from elsewhere, such as a browser. While it flows it takes the place of the site's own input, since two microphones in one
/// room would give every command twice.
/// </summary>
internal sealed class GuestMicrophone(TimeProvider time)
{
    private const int MostWaitingBlocks = 64;

    // A frozen tab must not leave the daemon deaf.
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(1);

    private readonly Channel<InputBlock> waiting = Channel.CreateBounded<InputBlock>(MostWaitingBlocks);
    private long activeUntil = long.MinValue;

    public bool IsActive => time.Now().Ticks < Volatile.Read(ref activeUntil) || waiting.Reader.Count > 0;

    /// <summary>Relays one sender's samples until they end. Each block may overwrite the last.</summary>
    public async Task LendAsync(IAsyncEnumerable<ReadOnlyMemory<float>> blocks, int sampleRate, CancellationToken cancellation)
    {
        var (clock, isFirst) = (new InputClock(sampleRate, time), true);
        try
        {
            await foreach (ReadOnlyMemory<float> samples in blocks.WithCancellation(cancellation))
            {
                Volatile.Write(ref activeUntil, (time.Now() + Timeout).Ticks);
                await waiting.Writer.WriteAsync(clock.Stamp(samples.ToArray()) with { FollowsCut = isFirst }, cancellation);
                isFirst = false;
            }
        }
        finally
        {
            Volatile.Write(ref activeUntil, long.MinValue);
        }
    }

    public bool TryTake(out InputBlock block) => waiting.Reader.TryRead(out block);
}
