using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Evaluation;

/// <summary>Writes <c>ref.trn</c> and <c>hyp.trn</c>, from which <c>sclite -i rm</c> gets the same counts for each speaker.</summary>
public static class TrnFiles
{
    public static void Write(string folder, IEnumerable<RecordingResult> results)
    {
        // sclite takes the speaker to end at the first hyphen or underscore.
        var names = new UniqueNames(punctuation: ".");
        (RecordingResult Result, string Id)[] lines =
        [
            .. from speaker in results.Where(result => result is { ShouldBeRejected: false, HasTranscript: true })
                   .GroupBy(result => result.Recording.Speaker)
               let name = names.Take(speaker.Key)
               from each in speaker.Index()
               select (each.Item, $"({name}-{each.Index + 1:0000})"),
        ];
        OutputFile.WriteLines(Path.Combine(folder, "ref.trn"), lines.Select(line => Line(line.Result.Said, line.Id)));
        OutputFile.WriteLines(Path.Combine(folder, "hyp.trn"), lines.Select(line => Line(line.Result.Heard, line.Id)));
    }

    // To sclite, a lone @ is no word at all.
    private static string Line(IEnumerable<string> words, string id) =>
        string.Join(' ', words.Select(word => word == "@" ? "<@>" : word).Append(id));
}
