using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace VoiceDaemon.Language.Text;

/// <summary>Reads text files as people save them: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, plain or in gzip.</summary>
public static class TextFile
{
    public const int DefaultMaximumBytes = 64 << 20;

    /// <summary>The file's text, with every line ending as "\n".</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="InvalidDataException">The file is too large, or is not Unicode text.</exception>
    public static string Read(string path, int maximumBytes = DefaultMaximumBytes) => Decode(ReadUnpacked(path, maximumBytes), path);

    /// <summary>As <see cref="Read"/>, for bytes that came from elsewhere. Errors call them <paramref name="name"/>.</summary>
    /// <param name="declared">The code page that the text claims. Editors save as Unicode and leave that claim, so Unicode wins.</param>
    public static string Decode(ReadOnlySpan<byte> bytes, string name, Encoding? declared = null, int firstLine = 1)
    {
        Encoding unmarked = Unmarked(bytes) ?? (declared is null || Utf8.IsValid(bytes) ? Encoding.UTF8 : declared);
        using var reader = new StreamReader(new MemoryStream(bytes.ToArray()), unmarked, detectEncodingFromByteOrderMarks: true);

        // Files joined with cat keep their marks at the start of a line, and DOS tools end a file with Ctrl-Z.
        string text = reader.ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n')
            .TrimStart('\uFEFF').Replace("\n\uFEFF", "\n", StringComparison.Ordinal).TrimEnd('\u001A');
        int binary = text.AsSpan().IndexOfAnyInRange('\0', '\b'), lost = text.IndexOf('\uFFFD');
        return binary >= 0 ? throw Refusal(binary, $"this is binary data (byte 0x{(int)text[binary]:X2}), not text")
            : lost < 0 || bytes.IndexOf(reader.CurrentEncoding.GetBytes("\uFFFD")) >= 0 ? text
            : throw Refusal(lost, reader.CurrentEncoding is UTF8Encoding
                ? "this is not UTF-8, so the file is probably in a legacy code page"
                : $"the {reader.CurrentEncoding.WebName.ToUpperInvariant()} text is damaged or cut short");

        InvalidDataException Refusal(int at, string cause) =>
            new($"{name}:{text.AsSpan(0, at).Count('\n') + firstLine}: {cause}. Save it as UTF-8.");
    }

    /// <summary>A legacy code page by its name, which may be Java's, as ISO8859_5 and Cp1250 are. Null if there is none.</summary>
    internal static Encoding? CodePage(string name)
    {
        name = name.ToLowerInvariant().Replace("iso8859", "iso-8859", StringComparison.Ordinal);
        var pages = CodePagesEncodingProvider.Instance;
        return name.Replace('_', '-') is "iso-8859-1" or "latin1" ? Encoding.Latin1
            : name is ['c', 'p', .. var page] && int.TryParse(page, out int number) ? pages.GetEncoding(number)
            : pages.GetEncoding(name.Replace('_', '-')) ?? pages.GetEncoding(name);
    }

    internal static ReadOnlySpan<byte> ReadUnpacked(string path, int maximumBytes)
    {
        var bytes = ReadBytes(path, maximumBytes);
        bytes = Gzip.IsPacked(bytes) ? Gzip.Unpack(bytes, maximumBytes, path) : bytes;
        return bytes.Length <= maximumBytes ? bytes : throw TooLarge(path, maximumBytes);
    }

    internal static ReadOnlySpan<byte> ReadBytes(string path, int maximumBytes)
    {
        FileFence.Check(path);
        if (Directory.Exists(path))
        {
            throw new IOException($"{path}: this is a directory. Name a file inside it.");
        }

        try
        {
            // Pipes and devices have no length, so the limit is checked as the bytes arrive.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            var bytes = new MemoryStream(file.CanSeek ? (int)Math.Min(file.Length, maximumBytes) : 0);
            Span<byte> block = stackalloc byte[16384];
            for (int count; (count = file.Read(block)) > 0; bytes.Write(block[..count]))
            {
                if (bytes.Length + count > maximumBytes)
                {
                    throw TooLarge(path, maximumBytes);
                }
            }

            return bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
        }
        catch (Exception fault) when (fault is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new FileNotFoundException($"{(path.Length == 0 ? "\"\"" : path)}: there is no such file. Check the path.", path, fault);
        }
        catch (UnauthorizedAccessException fault)
        {
            throw new IOException($"{path}: permission to read it was denied. Check the file's owner and mode.", fault);
        }
    }

    /// <summary>
    /// The reader knows wide text only by its byte-order mark, and so do the libraries that detect encodings. Without one, the high bytes
    /// tell: they are zero in all of UTF-32, and in UTF-16's spaces, digits and line endings.
    /// </summary>
    private static Encoding? Unmarked(ReadOnlySpan<byte> bytes)
    {
        int length = Math.Min(bytes.Length, 4096);
        int[] zeros = new int[4];
        for (int index = 0; index < length; index++)
        {
            zeros[index % 4] += bytes[index] == 0 ? 1 : 0;
        }

        var (even, odd) = (zeros[0] + zeros[2], zeros[1] + zeros[3]);
        return bytes.Length % 4 == 0 && IsFull(zeros[3], zeros[2]) ? Encoding.UTF32
            : bytes.Length % 4 == 0 && IsFull(zeros[0], zeros[1]) ? new UTF32Encoding(bigEndian: true, byteOrderMark: false)
            : bytes.Length % 2 != 0 || Math.Max(even, odd) <= Math.Max(length / 64, 2 * Math.Min(even, odd)) ? null
            : odd > even ? Encoding.Unicode
            : Encoding.BigEndianUnicode;

        bool IsFull(int top, int next) => top == length / 4 && next > top / 2;
    }

    private static InvalidDataException TooLarge(string path, int maximumBytes) =>
        new($"{path}: the file is larger than the limit of {Size(maximumBytes)}. Check the path.");

    private static string Size(int bytes) =>
        bytes >= 1 << 20 ? string.Create(CultureInfo.InvariantCulture, $"{bytes / (double)(1 << 20):0.#} MiB") : $"{bytes} bytes";
}
