using System.Text;
using VoiceDaemon.Language.Grammars;
using static VoiceDaemon.Language.Tests.Grammars.TestGrammars;

namespace VoiceDaemon.Language.Tests.Grammars;

public sealed class GrammarFileTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public static TheoryData<string> Examples => ["commands.yaml", "commands.gram"];

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [MemberData(nameof(Examples))]
    public void The_example_commands_move_and_stop(string name)
    {
        Grammar grammar = Grammar.Load(Example(name));
        Assert.Equal("Move{'direction':'forward','distance':10}", grammar.Meaning("go forward ten meters"));
        Assert.Equal("SwitchLights{'room':'kitchen','state':'off'}", grammar.Meaning("please turn the kitchen lights off"));
        Assert.True(grammar.Match("stop")!.Intent.IsUrgent);
        Assert.Empty(grammar.WakePhrases);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Encodings_and_line_endings_give_the_same_graph(string name)
    {
        string text = File.ReadAllText(Example(name)).Replace("kitchen", "Küche");
        Grammar clean = Grammar.Parse(text, name);
        foreach (Encoding encoding in new[] { new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
        {
            Grammar saved = Grammar.Load(Write(name, text.ReplaceLineEndings("\r\n"), encoding));
            Assert.Equal(clean.Arcs(), saved.Arcs());
            Assert.Equal(clean.Graph.Words, saved.Graph.Words);
            Assert.Equal(clean.LineOf("küche"), saved.LineOf("küche"));
        }
    }

    [Theory]
    [InlineData("ISO8859-1", 28591, "café")]
    [InlineData("ISO8859_5", 28595, "стоп")]
    [InlineData("Cp1250", 1250, "četiri")]
    [InlineData("ISO8859-1", 65001, "café")]
    public void A_JSGF_header_names_a_legacy_encoding(string name, int codePage, string word)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        Assert.Equal(word, Grammar.Load(Write("a.gram", $"#JSGF V1.0 {name};\npublic <r> = {word};", encoding)).Language());
    }

    [Fact]
    public void An_undeclared_legacy_encoding_is_refused() => Assert.Contains(
        "a.gram:2:",
        Assert.Throws<InvalidDataException>(
            () => Grammar.Load(Write("a.gram", "#JSGF V1.0;\npublic <r> = café;", Encoding.Latin1))).Message);

    [Fact]
    public void Imports_come_from_neighbouring_files_and_are_not_intents()
    {
        Write("home/shirts.gram", "grammar home.shirts; public <color> = <secret>; <secret> = white; public <size> = big;");
        Write("pants.jsgf", "grammar home.pants; import <main.*>; public <color> = khaki; public <size> = long;");
        Write("polite.gram", "grammar polite; public <end> = thanks;");
        Grammar grammar = Grammar.Load(Write("main.gram", """
            grammar main;
            import <home.shirts.*>;
            import <home.pants.color>;
            public <buy> = <size> <shirts.color> <home.pants.color> <color> <polite.end>;
            <color> = local;
            """));
        Assert.Equal("big white khaki local thanks", grammar.Language());
        Assert.Equal(["buy"], grammar.Intents.Keys);
    }

    [Fact]
    public void Faults_in_imports_name_their_own_files()
    {
        Write("a.gram", "grammar a;\npublic <x> = a; <hidden> = b;\npublic <y> = <nothing>;");
        Write("b.gram", "grammar b; public <x> = b;");
        string main = Write("main.gram", "import <a.*>; import <b.x>;\nimport <a.hidden>;\nimport <c.*>;\npublic <r> = <x>;");
        Assert.Collection(
            Faults(() => Grammar.Load(main)),
            fault => Assert.Contains("a.gram:3: the rule <nothing> is not defined", fault),
            fault => Assert.Contains("main.gram:2: <hidden> is private", fault),
            fault => Assert.Contains("main.gram:3: the grammar c was not found", fault),
            fault => Assert.Contains("main.gram:4: <x> is ambiguous; write <a.x> or <b.x>", fault));
    }

    [Fact]
    public void An_unknown_extension_is_refused() =>
        Assert.Contains(
            ".yaml, .yml, .gram, .jsgf, .grxml, .json or .ini", Assert.Single(Faults(() => Grammar.Load(Write("a.doc", "go")))));

    private static string Example(string name) => Path.Combine(AppContext.BaseDirectory, "config", name);

    private string Write(string name, string text, Encoding? encoding = null)
    {
        string path = Path.Combine(folder.FullName, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text, encoding ?? new UTF8Encoding(false));
        return path;
    }
}
