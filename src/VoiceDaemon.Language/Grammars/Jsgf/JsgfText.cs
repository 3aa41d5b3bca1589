using System.Text;
using System.Text.RegularExpressions;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Grammars.Jsgf;

/// <summary>Reads a JSGF file, whose header may declare a code page.</summary>
internal static partial class JsgfText
{
    public static string Read(string path)
    {
        var bytes = TextFile.ReadUnpacked(path, GrammarLimits.FileBytes);
        string declared = Header().Match(Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 200)])).Groups[1].Value;
        return TextFile.Decode(bytes, path, TextFile.CodePage(declared));
    }

    [GeneratedRegex(@"\A\s*#JSGF\s+\S+\s+([\w-]+)")]
    private static partial Regex Header();
}
