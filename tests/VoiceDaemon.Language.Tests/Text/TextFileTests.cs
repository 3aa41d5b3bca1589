using System.Text;
using VoiceDaemon.Language.Text;
using VoiceDaemon.TestSupport;

namespace VoiceDaemon.Language.Tests.Text;

public sealed class TextFileTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    public void Every_Unicode_form_and_line_ending_reads_the_same(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        string[] texts = ["a\n", "name: Zoë 💡\nsecond line\n", "светло\tсветло\nврата\n", "ലൈറ്റ് ഓഫ്\n"];
        foreach (var text in texts)
        {
            foreach (var ending in new[] { "\n", "\r\n", "\r" })
            {
                var bytes = encoding.GetBytes(text.Replace("\n", ending));

                Assert.Equal(text, TextFile.Read(folder.Write("bare", bytes)));
                Assert.Equal(text, TextFile.Read(folder.Write("marked", [.. encoding.Preamble, .. bytes])));
            }
        }
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("\uFEFFone\n\uFEFFtwo\n\u001A", "one\ntwo\n")]
    public void Stray_marks_are_dropped(string saved, string text) => Assert.Equal(text, TextFile.Read(folder.Write("file", saved)));

    [Fact]
    public void A_legacy_code_page_is_refused_at_its_line()
    {
        var path = folder.Write("names.txt", Encoding.Latin1.GetBytes("Anna\r\nBob\r\nZoë\r\n"));

        var message = Assert.Throws<InvalidDataException>(() => TextFile.Read(path)).Message;

        Assert.StartsWith($"{path}:3: this is not UTF-8", message);
        Assert.EndsWith("Save it as UTF-8.", message);
    }

    [Theory]
    [InlineData("52494646 24080000 57415645 666D7420 10000000 01000100", "binary")]
    [InlineData("89504E47 0D0A1A0A 0000000D 49484452", "binary")]
    [InlineData("00000000 00000000", "binary")]
    [InlineData("FFFE6100 62", "cut short")]
    public void What_is_not_text_is_refused(string hexadecimal, string cause)
    {
        var path = folder.Write("file", Convert.FromHexString(hexadecimal.Replace(" ", "")));

        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => TextFile.Read(path)).Message);
    }

    [Fact]
    public void The_size_limit_is_exact()
    {
        var path = folder.Write("file", "12345");

        Assert.Equal("12345", TextFile.Read(path, maximumBytes: 5));
        Assert.Contains("limit of 4 bytes", Assert.Throws<InvalidDataException>(() => TextFile.Read(path, maximumBytes: 4)).Message);
    }

    [Fact]
    public void A_directory_is_refused() =>
        Assert.StartsWith($"{folder.Path}: this is a directory", Assert.Throws<IOException>(() => TextFile.Read(folder.Path)).Message);

    [Theory]
    [InlineData("absent.txt")]
    [InlineData("absent/file.txt")]
    public void A_missing_file_is_named(string name)
    {
        var path = folder.PathOf(name);

        Assert.StartsWith($"{path}: there is no such file", Assert.Throws<FileNotFoundException>(() => TextFile.Read(path)).Message);
    }
}
