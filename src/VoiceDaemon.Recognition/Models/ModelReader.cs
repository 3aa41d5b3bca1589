using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace VoiceDaemon.Recognition.Models;

/// <summary>Reads the values that <see cref="ModelWriter"/> wrote, in the same order.</summary>
internal sealed class ModelReader(ReadOnlyMemory<byte> bytes, int version = 1)
{
    private int position;

    /// <summary>Of the format that the file was written in.</summary>
    public int Version => version;

    public T Read<T>()
        where T : unmanaged => MemoryMarshal.Read<T>(Take(Unsafe.SizeOf<T>()).Span);

    public string ReadText() => Encoding.UTF8.GetString(ReadInPlace().Span);

    public T[] ReadArray<T>()
        where T : unmanaged => MemoryMarshal.Cast<byte, T>(ReadInPlace().Span).ToArray();

    /// <summary>An array's bytes where they lie, which keep the whole file in memory.</summary>
    public ReadOnlyMemory<byte> ReadInPlace()
    {
        int length = Read<int>();
        Take(-position & (ModelWriter.Alignment - 1));
        return Take(length);
    }

    private ReadOnlyMemory<byte> Take(int length)
    {
        if (length < 0 || length > bytes.Length - position)
        {
            throw new InvalidDataException("its contents end too early");
        }

        position += length;
        return bytes.Slice(position - length, length);
    }
}
