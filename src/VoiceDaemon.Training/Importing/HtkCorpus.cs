using System.IO.Enumeration;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Importing;

/// <summary>Pairs audio with HTK's transcriptions, from a folder of label files or from a master label file.</summary>
internal static class HtkCorpus
{
    private const string Header = "#!MLF!#";

    public static IEnumerable<ImportedUtterance> Read(string source, string? audioFolder)
    {
        if (Directory.Exists(source))
        {
            return LabelFiles(source, "*", new AudioIndex(audioFolder ?? source));
        }

        var lines = SourceLine.Read(source);
        if (lines is not [{ Text: Header }, ..])
        {
            throw new SourceLine(source, 1, "").Refuse($"a master label file begins with {Header}. For .lab files, name their folder.");
        }

        // As in HTK, the first definition that matches a file is the one that counts.
        string folder = Path.GetDirectoryName(Path.GetFullPath(source))!;
        HashSet<string> labelled = [];
        return Definitions(lines, folder, new AudioIndex(audioFolder ?? folder))
            .Where(utterance => utterance.Fault is not null || labelled.Add(utterance.Recording.Path));
    }

    private static IEnumerable<ImportedUtterance> Definitions(SourceLine[] lines, string folder, AudioIndex audio)
    {
        for (int next = 0; next < lines.Length; next++)
        {
            var line = lines[next];
            var utterances = HtkLabels.Paths(line) switch
            {
                [Header] => [],
                [var pattern, "->" or "=>", var labels] => LabelFiles(Path.Combine(folder, labels), pattern, audio),
                [var pattern] => Matching(line, pattern.Replace('\\', '/'), HtkLabels.Transcript(TakeLabels(lines, ref next)), audio),
                _ => throw line.Refuse("a file's pattern belongs here, such as \"*/a.lab\"."),
            };
            foreach (var utterance in utterances)
            {
                yield return utterance;
            }
        }
    }

    /// <summary>Moves from a pattern to the full stop that ends its labels.</summary>
    private static SourceLine[] TakeLabels(SourceLine[] lines, ref int position)
    {
        int first = position + 1;
        position = Array.FindIndex(lines, first, line => line.Text == "." || line.Text.EndsWith(".lab\"", StringComparison.Ordinal));
        return position >= 0 && lines[position].Text == "."
            ? lines[first..position]
            : throw lines[first - 1].Refuse("these labels have no end. Put a full stop on a line of its own after them.");
    }

    private static IEnumerable<ImportedUtterance> Matching(SourceLine line, string pattern, string text, AudioIndex audio) =>
        Path.GetFileName(pattern).AsSpan().ContainsAny('*', '?')
            ? audio.Files.Where(file => Matches(pattern, Path.ChangeExtension(file, ".lab")))
                .Select(file => audio.DescribeFile(line, file, text))
                .DefaultIfEmpty(line.Skip($"no audio matches {pattern}; give its folder with --audio"))
            : [audio.Describe(line, Path.ChangeExtension(pattern, null), text)];

    private static IEnumerable<ImportedUtterance> LabelFiles(string folder, string pattern, AudioIndex audio) =>
        from file in AudioFolder.Find(folder, "*.lab")
        let name = Path.GetFullPath(file)
        where Matches(pattern, name)
        select audio.Describe(new SourceLine(file, 1, ""), Path.ChangeExtension(name, null), HtkLabels.Transcript(SourceLine.Read(file)));

    /// <summary>A relative pattern may begin in any folder, since where HTK was run from is not known.</summary>
    private static bool Matches(string pattern, string path) =>
        FileSystemName.MatchesSimpleExpression(pattern is ['*' or '/', ..] ? pattern : $"*/{pattern}", path);
}
