using System.Text;
using VoiceDaemon.TestSupport;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Tests.Corpora;

public sealed class ManifestTests : IDisposable
{
    private const string Header = "path\tspeaker\tsex\ttext\n";
    private const string Clean = Header + "clips/a.wav\tZoë\tf\tSay \"stop\", then; wait\nb.wav\t007\t\tgo\n";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Rows_know_their_place_and_paths_are_resolved_whether_or_not_the_audio_exists()
    {
        folder.Write("corpus/list.tsv", $"A title\n{Header}a.wav\tann\tf\tgo\n\n../b.wav\tbob\tm\tstop\n/clips/c.wav\tcy\t\t\n");
        string path = Path.GetRelativePath(".", folder.PathOf("corpus/list.tsv"));

        Assert.Equal(
            [
                new Recording(folder.PathOf("corpus/a.wav"), "ann", "f", "go", path, 3),
                new Recording(folder.PathOf("b.wav"), "bob", "m", "stop", path, 5),
                new Recording("/clips/c.wav", "cy", "", "", path, 6),
            ],
            Manifest.Read(path));
    }

    [Theory]
    [InlineData(Clean)]
    [InlineData("path,speaker,sex,text\r\nclips\\a.wav,Zoë,f,\"Say \"\"stop\"\", then; wait\"\r\n.\\b.wav,007,,go")]
    [InlineData("sep=;\npath;speaker;sex;text;;\nclips/a.wav;Zoë;F;\"Say \"\"stop\"\", then; wait\";;\n;;;;;\nb.wav;007;;go;;\n")]
    [InlineData("\"path\", \"speaker\", \"sex\", \"text\"\nclips/a.wav, Zoë, f, \"Say \"\"stop\"\",\nthen; wait\" \nb.wav, 007, \"\", go")]
    [InlineData(Header + "clips/a.wav\tZoë\tFemale\t\"Say \"\"stop\"\",\nthen; wait\"\n" + Header + "b.wav\t007\t\tgo\t\t\n")]
    [InlineData("Text, path; \"all\n\t\t\n TEXT \tAge\tPath\tSpeaker\tSex\n"
        + "Say \"stop\", then; wait\t9\tclips/a.wav\tZoë\tf\ngo\t\tb.wav\t007")]
    public void A_table_saved_another_way_gives_the_same_rows(string text) => AssertClean(folder.Write("list.csv", text));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void A_byte_order_mark_gives_the_encoding(string name)
    {
        Encoding encoding = Encoding.GetEncoding(name);

        AssertClean(folder.Write("list.txt", [.. encoding.Preamble, .. encoding.GetBytes(Clean)]));
    }

    [Fact]
    public void Bare_and_unbalanced_quotes_stay_in_their_own_rows()
    {
        string[] texts = ["\"Open it", "plain", "he said\"", "\"Moon\" is a song", "\"a\" and \"b\"", "\"", "\"", "a 7\" disc", "\"last"];

        var recordings = Manifest.Read(folder.Write("list.tsv", Header + string.Concat(texts.Select(text => $"a.wav\ts\tm\t{text}\n"))));

        Assert.Equal(texts, recordings.Select(recording => recording.Text));
    }

    [Fact]
    public void A_cell_of_several_lines_does_not_shift_the_line_numbers() => Assert.Equal(
        [2, 4],
        Manifest.Read(folder.Write("list.csv", "path,speaker,text\na.wav,s,\"one\ntwo\"\nb.wav,s,three\n")).Select(row => row.Line));

    [Theory]
    [InlineData("", 1, "empty")]
    [InlineData("a.wav\tann\tf\tgo\n", 1, "no header")]
    [InlineData("\npath\tspeaker\tsentence\na.wav\tann\tgo\n", 2, "no column 'text'")]
    [InlineData("path\tspeaker\ttext\tText\n", 1, "two columns called 'text'")]
    [InlineData(Header + "\n", 1, "no recordings")]
    [InlineData(Header + "a.wav ann f go\n", 2, "Separate them with tabs")]
    [InlineData(Header + "\tann\tf\tgo\n", 2, "path is empty")]
    [InlineData(Header + "a.wav\tann\tx\tgo\n", 2, "the sex is 'x'")]
    [InlineData("path,speaker,sex,text\na.wav,ann,f,go, now\n", 2, "',' in quotes")]
    public void A_malformed_table_is_refused_with_the_line_and_the_cause(string text, int line, string cause)
    {
        string path = folder.Write("list.tsv", text);

        string message = Assert.Throws<InvalidDataException>(() => Manifest.Read(path)).Message;

        Assert.StartsWith($"{path}:{line}: ", message);
        Assert.Contains(cause, message);
    }

    private void AssertClean(string path) => Assert.Equal(
        [(folder.PathOf("clips/a.wav"), "Zoë", "f", "Say \"stop\", then; wait"), (folder.PathOf("b.wav"), "007", "", "go")],
        Manifest.Read(path).Select(row => (row.Path, row.Speaker, row.Sex, row.Text)));
}
