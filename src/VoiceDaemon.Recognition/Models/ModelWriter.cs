using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;

namespace VoiceDaemon.Recognition.Models;

/// <summary>Writes the values that <see cref="ModelReader"/> reads, little-endian.</summary>
internal sealed class ModelWriter
{
    /// <summary>Bytes. Arrays begin on such a boundary of the file.</summary>
    public const int Alignment = 64;

    private readonly ArrayBufferWriter<byte> bytes = new();

    public ReadOnlyMemory<byte> Written => bytes.WrittenMemory;

    public void Write<T>(T value)
        where T : unmanaged => bytes.Write(MemoryMarshal.AsBytes([value]));

    public void WriteText(string text) => WriteArray<byte>(Encoding.UTF8.GetBytes(text));

    public void WriteArray<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        var content = MemoryMarshal.AsBytes(values);
        Write(content.Length);
        bytes.Write(new byte[-bytes.WrittenCount & (Alignment - 1)]);
        bytes.Write(content);
    }
}
