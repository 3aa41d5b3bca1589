using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;

namespace VoiceDaemon.Recognition.Models;

/// <summary>The envelope of a model or checkpoint: a 64-byte header with a signature, a format version, a length and a checksum.</summary>
/// <param name="Signature">Eight ASCII characters.</param>
/// <param name="Version">The newest format, which is the one written.</param>
internal sealed record ModelFormat(string Signature, int Version)
{
    public const int HeaderLength = ModelWriter.Alignment;

    private const int VersionOffset = 8;
    private const int LengthOffset = 12;
    private const int ChecksumOffset = 16;

    public void Save(string path, Action<ModelWriter> write)
    {
        var writer = new ModelWriter();
        write(writer);
        byte[] header = new byte[HeaderLength];
        Encoding.ASCII.GetBytes(Signature, header);
        BinaryPrimitives.WriteInt32LittleEndian(header.AsSpan(VersionOffset), Version);
        BinaryPrimitives.WriteInt32LittleEndian(header.AsSpan(LengthOffset), writer.Written.Length);
        BinaryPrimitives.WriteUInt64LittleEndian(header.AsSpan(ChecksumOffset), XxHash3.HashToUInt64(writer.Written.Span));
        AtomicFile.Write(path, stream =>
        {
            stream.Write(header);
            stream.Write(writer.Written.Span);
        });
    }

    /// <inheritdoc cref="Open(ReadOnlyMemory{byte})"/>
    public ModelReader Open(string path)
    {
        // A film that was named by mistake is refused before it is read.
        using var stream = File.OpenRead(path);
        byte[] header = new byte[HeaderLength];
        bool isOurs = stream.CanSeek && stream.Read(header) == HeaderLength && Ascii.Equals(header.AsSpan(0, VersionOffset), Signature);
        return Open(isOurs ? File.ReadAllBytes(path) : []);
    }

    /// <exception cref="InvalidDataException">With the cause as a clause, for the caller to put in a sentence.</exception>
    public ModelReader Open(ReadOnlyMemory<byte> file)
    {
        var header = file.Span;
        if (header.Length < HeaderLength || !Ascii.Equals(header[..VersionOffset], Signature))
        {
            throw new InvalidDataException("it was not made by 'voiced train'");
        }

        int version = BinaryPrimitives.ReadInt32LittleEndian(header[VersionOffset..]);
        if (version < 1 || version > Version)
        {
            throw new InvalidDataException($"it has format {version}, and this version of voiced reads up to format {Version}");
        }

        var content = file[HeaderLength..];
        if (content.Length < BinaryPrimitives.ReadInt32LittleEndian(header[LengthOffset..]))
        {
            throw new InvalidDataException("it is cut short");
        }

        if (XxHash3.HashToUInt64(content.Span) != BinaryPrimitives.ReadUInt64LittleEndian(header[ChecksumOffset..]))
        {
            throw new InvalidDataException("it is damaged (its checksum is wrong)");
        }

        return new ModelReader(content, version);
    }
}
