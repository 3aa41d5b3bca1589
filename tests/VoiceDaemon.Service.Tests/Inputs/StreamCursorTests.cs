using VoiceDaemon.Service.Inputs;

namespace VoiceDaemon.Service.Tests.Inputs;

public sealed class StreamCursorTests
{
    private const int Block = 480;

    [Fact]
    public void Blocks_that_come_unevenly_follow_each_other_exactly()
    {
        var (cursor, random) = (new StreamCursor(), new Random(1));

        long[] starts = [.. Enumerable.Range(1, 1000).Select(i => cursor.Place(Block, Came(i, late: i % 5 == 1 ? 0 : random.Next(200))))];

        Assert.All(starts.Index(), start => Assert.Equal(starts[0] + start.Index * Block, start.Item));
    }

    [Theory]
    [InlineData(5000, 1)]
    [InlineData(100, 200)]
    [InlineData(-100, 1)]
    public void A_gap_or_drift_is_caught_up_with(int milliseconds, int blocksAllowed)
    {
        var cursor = new StreamCursor();
        cursor.Place(Block, Came(1, 0));

        long last = Enumerable.Range(2, blocksAllowed).Select(i => cursor.Place(Block, Came(i, milliseconds))).ToArray()[^1];

        Assert.Equal(StreamCursor.At(Came(blocksAllowed, milliseconds)), last, tolerance: 2);
    }

    private static TimeSpan Came(int block, int late) => TimeSpan.FromMilliseconds(60_000 + 30 * block + late);
}
