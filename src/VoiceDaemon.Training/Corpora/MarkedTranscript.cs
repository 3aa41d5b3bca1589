using System.Text.RegularExpressions;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Training.Corpora;

internal enum MarkKind
{
    /// <summary>A breath, a cough or a smack of the lips: <c>[spk]</c>.</summary>
    SpeakerNoise,

    /// <summary><c>[fil]</c>.</summary>
    FilledPause,

    /// <summary>Mispronounced as in <c>*word</c>, unintelligible as in <c>**</c>, or cut off as in <c>~word</c> and <c>word~</c>.</summary>
    Garbled,
}

/// <param name="Before">The place among the whole words of the one that follows it.</param>
internal readonly record struct TranscriptMark(MarkKind Kind, int Before);

/// <summary>Reads SpeechDat's marks. Those for background noise, <c>[sta]</c> and <c>[int]</c>, take no time and are left out.</summary>
internal static partial class MarkedTranscript
{
    public static (List<string> Words, List<TranscriptMark> Marks) Read(string text)
    {
        var (words, marks) = (new List<string>(), new List<TranscriptMark>());
        int done = 0;
        foreach (Match match in AnyMark().Matches(text))
        {
            words.AddRange(Words.Split(text[done..match.Index]));
            done = match.Index + match.Length;
            if (KindOf(match.Value) is { } kind)
            {
                marks.Add(new TranscriptMark(kind, words.Count));
            }
        }

        words.AddRange(Words.Split(text[done..]));
        return (words, marks);
    }

    /// <summary>The whole words and the damaged ones, which also take up time.</summary>
    public static IReadOnlyList<string> Attempted(string text) =>
        Words.Split(AnyMark().Replace(text, mark => KindOf(mark.Value) == MarkKind.Garbled ? $" {mark.Value} " : " "));

    private static MarkKind? KindOf(string mark) => mark.ToLowerInvariant() switch
    {
        "[spk]" => MarkKind.SpeakerNoise,
        "[fil]" => MarkKind.FilledPause,
        "[sta]" or "[int]" => null,
        _ => MarkKind.Garbled,
    };

    [GeneratedRegex(@"\[(?:spk|fil|sta|int)\]|(?<![^\s\]])(?:[*~][^\s\[]*|[^\s\[\]]+~(?![^\s\[]))", RegexOptions.IgnoreCase)]
    private static partial Regex AnyMark();
}
