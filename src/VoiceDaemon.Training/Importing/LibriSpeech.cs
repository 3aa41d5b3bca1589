using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Importing;

/// <summary>LibriSpeech: a transcript file in each chapter's folder, whose ids are <c>speaker-chapter-utterance</c>.</summary>
internal static class LibriSpeech
{
    public static IEnumerable<ImportedUtterance> Read(string source, string? audioFolder)
    {
        var audio = new AudioIndex(audioFolder ?? source);
        var sexes = Sexes(new DirectoryInfo(source));
        return
            from file in AudioFolder.Find(source, "*.trans.txt")
            from line in SourceLine.Read(file)
            let speaker = line.Key.Split('-')[0]
            let found = audio.Describe(line, line.Key, line.Value)
            select found with { Recording = found.Recording with { Speaker = speaker, Sex = sexes[speaker].FirstOrDefault("") } };
    }

    /// <summary>From the rows <c>id | sex | subset | minutes | name</c> of a file that lies above the subsets.</summary>
    private static ILookup<string, string> Sexes(DirectoryInfo? folder)
    {
        string Speakers() => Path.Combine(folder.FullName, "SPEAKERS.TXT");
        while (folder is not null && !File.Exists(Speakers()))
        {
            folder = folder.Parent;
        }

        return (folder is null ? [] : SourceLine.Read(Speakers()))
            .Select(line => line.Text.ToLowerInvariant().Split('|', StringSplitOptions.TrimEntries))
            .Where(cells => cells is [_, "m" or "f", ..])
            .ToLookup(cells => cells[0], cells => cells[1]);
    }
}
