using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;

namespace VoiceDaemon.Audio.Files;

/// <summary>Signed 16-bit little-endian mono samples with no header, such as <c>arecord -t raw</c> writes. It owns the stream.</summary>
[SuppressMessage("Naming", "CA1711", Justification = "It is a stream of audio, and reads a Stream.")]
public sealed class RawPcmStream(Stream stream, string name, int sampleRate) : IAudioSource
{
    private readonly byte[] bytes = new byte[8192];

    // A pipe may deliver half a sample, whose byte then waits at the start of the buffer.
    private int leftOver;

    public string Name => name;

    public int SampleRate { get; } = sampleRate > 0 ? sampleRate : throw new ArgumentOutOfRangeException(nameof(sampleRate));

    public int Read(Span<float> samples)
    {
        if (samples.IsEmpty)
        {
            return 0;
        }

        Span<byte> bytes = this.bytes.AsSpan(0, sizeof(short) * Math.Min(samples.Length, this.bytes.Length / sizeof(short)));
        int available = leftOver + ReadAtLeast(bytes[leftOver..], sizeof(short) - leftOver);
        (int count, leftOver) = Math.DivRem(available, sizeof(short));
        for (int index = 0; index < count; index++)
        {
            samples[index] = BinaryPrimitives.ReadInt16LittleEndian(bytes[(index * sizeof(short))..]) / 32768f;
        }

        bytes[(available - leftOver)..available].CopyTo(bytes);
        return count;
    }

    public void Dispose() => stream.Dispose();

    private int ReadAtLeast(Span<byte> bytes, int minimum)
    {
        try
        {
            return stream.ReadAtLeast(bytes, minimum, throwOnEndOfStream: false);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new AudioException($"{name}: cannot be read: {error.Message}", error);
        }
    }
}
