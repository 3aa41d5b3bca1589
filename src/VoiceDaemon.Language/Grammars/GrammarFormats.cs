using System.Text.RegularExpressions;
using VoiceDaemon.Language.Grammars.Hassil;
using VoiceDaemon.Language.Grammars.Jsgf;
using VoiceDaemon.Language.Grammars.Rhasspy;
using VoiceDaemon.Language.Grammars.Srgs;
using VoiceDaemon.Language.Grammars.Transcripts;
using VoiceDaemon.Language.NGrams;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Grammars;

/// <summary>Picks a grammar's reader by the file's name. Where formats share an extension or have none, the content counts too.</summary>
internal static partial class GrammarFormats
{
    public static string ReadText(string path) => ExtensionOf(path) switch
    {
        _ when Directory.Exists(path) => "",
        ".gram" or ".jsgf" => JsgfText.Read(path),
        ".arpa" or ".lm" or ".bin" or ".dmp" => ArpaFile.ReadText(path),
        _ => TextFile.Read(path, GrammarLimits.FileBytes),
    };

    public static GrammarDefinition Parse(string text, string fileName)
    {
        var file = new Place(fileName, 0);
        string extension = ExtensionOf(fileName);
        int limit = extension is ".arpa" or ".lm" ? ArpaFile.MaximumBytes : GrammarLimits.FileBytes;
        if (text.Length > limit)
        {
            throw file.Refuse($"the grammar is larger than the limit of {limit >> 20} MiB");
        }

        text = text.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        return extension switch
        {
            _ when extension is ".yaml" or ".yml" || Directory.Exists(fileName) => HassilReader.Read(text, fileName),
            ".grxml" or ".xml" or ".srgs" => SrgsReader.Read(text, fileName),
            ".json" => text.AsSpan().TrimStart() is ['{', ..] ? HassilReader.Read(text, fileName) : PhraseListReader.Read(text, fileName),
            _ when Xml().IsMatch(text) => SrgsReader.Read(text, fileName),
            ".ini" => RhasspyReader.Read(text, fileName),
            ".arpa" or ".lm" => Transcript.ReadArpa(text, fileName),
            _ when extension is ".ebnf" or ".htk" || HtkGrammarReader.Recognizes(text) => HtkGrammarReader.Read(text, fileName),
            ".gram" or ".jsgf" => JsgfReader.Read(text, fileName),
            _ when ArpaReader.Recognizes(text) => Transcript.ReadArpa(text, fileName),
            ".txt" or ".words" or ".vocab" or ".wlist" => WordListReader.Read(text, fileName),
            _ => throw file.Refuse(
                "the name does not tell the grammar's format; end it in .yaml, .yml, .gram, .jsgf, .grxml, .json or .ini, "
                + "or in .ebnf for HTK, .arpa for a language model or .txt for a list of words"),
        };
    }

    [GeneratedRegex(@"\A\s*<(\?xml|grammar\s+\w)")]
    private static partial Regex Xml();

    private static string ExtensionOf(string path) =>
        Path.GetExtension(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path).ToLowerInvariant();
}
