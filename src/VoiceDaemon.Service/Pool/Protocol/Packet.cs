using System.Buffers.Binary;

namespace VoiceDaemon.Service.Pool.Protocol;

[Flags]
internal enum PacketMarks : byte
{
    None = 0,

    /// <summary>The speech segment ends here.</summary>
    Last = 1,

    /// <summary>The talk button is held, so no wake phrase is needed.</summary>
    Addressed = 2,

    /// <summary>The satellite has given the session up.</summary>
    Cancel = 4,

    /// <summary>With <see cref="Last"/>: the input broke off, so the speaker may not have finished.</summary>
    CutOff = 8,
}

/// <summary>What a satellite sends to its worker.</summary>
/// <param name="Number">Counts from 0 in each session, and wraps.</param>
internal readonly record struct Packet(long Session, ushort Number, PacketMarks Marks, ReadOnlyMemory<byte> Frames)
{
    private const int HeaderLength = 12;

    /// <exception cref="InvalidDataException">With the cause as a clause.</exception>
    public static Packet Read(byte[] bytes)
    {
        Wire.Require(bytes.Length >= HeaderLength ? bytes[0] : throw new InvalidDataException("it is cut short"));
        return new(
            BinaryPrimitives.ReadInt64LittleEndian(bytes.AsSpan(2)),
            BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(10)),
            (PacketMarks)bytes[1],
            bytes.AsMemory(HeaderLength));
    }

    public byte[] ToBytes()
    {
        byte[] bytes = new byte[HeaderLength + Frames.Length];
        (bytes[0], bytes[1]) = (Wire.Version, (byte)Marks);
        BinaryPrimitives.WriteInt64LittleEndian(bytes.AsSpan(2), Session);
        BinaryPrimitives.WriteUInt16LittleEndian(bytes.AsSpan(10), Number);
        Frames.CopyTo(bytes.AsMemory(HeaderLength));
        return bytes;
    }
}
