using System.Buffers;
using static System.Buffers.Binary.BinaryPrimitives;

namespace VoiceDaemon.Audio.Files;

/// <summary>
/// The bytes of a WAV file's samples. A recorder that writes to a pipe, or is killed, leaves a size that is zero, stale or huge, so
/// the stated size is believed only if metadata or the end of the file is found there. Otherwise the samples run to the end.
/// </summary>
internal sealed class WaveSampleStream : Stream
{
    private const int LargestUnknownChunk = 16 * 1024 * 1024;
    private const int TailSearched = 4096;

    private static readonly SearchValues<byte> NameCharacters =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 _-"u8);

    private readonly PeekableReader reader;
    private readonly bool isPadded;
    private readonly long latestEnd;
    private long end;

    /// <param name="reader">Placed at the first sample.</param>
    /// <param name="file">What the reader reads.</param>
    /// <param name="statedSize">The size in the header.</param>
    public WaveSampleStream(PeekableReader reader, FileStream file, long statedSize)
    {
        this.reader = reader;
        isPadded = statedSize % 2 == 1;
        latestEnd = file.CanSeek ? StartOfClosingMetadata(file, reader.Position) : long.MaxValue;
        end = reader.Position + Math.Min(statedSize, latestEnd - reader.Position);
    }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override int Read(Span<byte> buffer)
    {
        if (reader.Position == end && !IsAtEndOfSamples())
        {
            end = latestEnd;
        }

        return reader.Position == end ? 0 : reader.Read(buffer[..(int)Math.Min(buffer.Length, end - reader.Position)]);
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush() => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private bool IsAtEndOfSamples()
    {
        ReadOnlySpan<byte> next = reader.Peek(1 + WaveHeader.ChunkHeaderSize);
        return next.IsEmpty || IsMetadata(next) || (isPadded && (next.Length == 1 || IsMetadata(next[1..])));
    }

    // Loud audio can spell a name by chance, but then its next four bytes are no likely size.
    private static bool IsMetadata(ReadOnlySpan<byte> bytes) =>
        IsCommonChunk(bytes) || IsBareTag(bytes) || (bytes.Length >= WaveHeader.ChunkHeaderSize
            && !bytes[..4].ContainsAnyExcept(NameCharacters) && ReadUInt32LittleEndian(bytes[4..]) < LargestUnknownChunk);

    private static bool IsCommonChunk(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("LIST"u8) || bytes.StartsWith("id3 "u8) || bytes.StartsWith("ID3 "u8) || bytes.StartsWith("cue "u8);

    // Taggers made for MP3 append these with no chunk around them.
    private static bool IsBareTag(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("ID3"u8) || bytes.StartsWith("TAG"u8) || bytes.StartsWith("APETAGEX"u8);

    /// <summary>Finds chunks that end exactly with the file, so that they are not played when the stated size is false.</summary>
    private static long StartOfClosingMetadata(FileStream file, long firstSample)
    {
        long tailStart = Math.Max(firstSample, file.Length - TailSearched);
        Span<byte> tail = stackalloc byte[TailSearched];
        int end = RandomAccess.Read(file.SafeFileHandle, tail, tailStart);
        int length = end;
        for (int start = end - WaveHeader.ChunkHeaderSize; start >= 0; start--)
        {
            long slack = end - start - WaveHeader.ChunkHeaderSize - (long)ReadUInt32LittleEndian(tail[(start + 4)..]);
            if (slack is 0 or 1 && IsCommonChunk(tail[start..]))
            {
                end = start;
            }
        }

        // With no such chunk there is no limit, since the file may still be growing.
        return end == length ? long.MaxValue : tailStart + end;
    }
}
