namespace VoiceDaemon.Audio.Files;

/// <summary>Reads a file or a pipe from front to back, and can look a few bytes ahead in either.</summary>
internal sealed class PeekableReader(Stream stream)
{
    private readonly byte[] ahead = new byte[16];
    private int aheadCount;

    /// <summary>The number of bytes consumed.</summary>
    public long Position { get; private set; }

    /// <summary>The next bytes, which stay unread. There are fewer than <paramref name="count"/> only at the end.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        if (aheadCount < count)
        {
            aheadCount += stream.ReadAtLeast(ahead.AsSpan(aheadCount..count), count - aheadCount, throwOnEndOfStream: false);
        }

        return ahead.AsSpan(0, Math.Min(count, aheadCount));
    }

    public int Read(Span<byte> bytes)
    {
        int count;
        if (aheadCount == 0)
        {
            count = stream.Read(bytes);
        }
        else
        {
            count = Math.Min(bytes.Length, aheadCount);
            ahead.AsSpan(0, count).CopyTo(bytes);
            ahead.AsSpan(count..aheadCount).CopyTo(ahead);
            aheadCount -= count;
        }

        Position += count;
        return count;
    }

    /// <exception cref="EndOfStreamException">There are not that many bytes.</exception>
    public void ReadExactly(Span<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            int count = Read(bytes);
            bytes = count > 0 ? bytes[count..] : throw new EndOfStreamException();
        }
    }

    /// <exception cref="EndOfStreamException">There are not that many bytes.</exception>
    public void Skip(long count)
    {
        Span<byte> discarded = stackalloc byte[4096];
        for (; count > 0; count -= discarded.Length)
        {
            ReadExactly(discarded[..(int)Math.Min(count, discarded.Length)]);
        }
    }
}
