using System.Collections.Concurrent;

namespace VoiceDaemon.Language.Phones;

/// <summary>The articulatory features of any IPA phone, and what can be supposed of a letter that serves as one.</summary>
internal static class PhoneTable
{
    private const string Starts = "starts-", Ends = "ends-";

    private static readonly string[] Qualities = ["high", "mid", "low", "front", "central", "back", "rounded", "unrounded", "rhotic"];
    private static readonly ConcurrentDictionary<string, IReadOnlySet<string>> Known = new();

    /// <summary>
    /// A phone's features and natural classes, in ordinal order. Vowels and glides also say how they start and end
    /// ("starts-low", "ends-front"), which is what the phones on either side hear. A diphthong otherwise counts as its nucleus.
    /// </summary>
    /// <exception cref="FormatException">The text is not one IPA phone.</exception>
    public static IReadOnlySet<string> FeaturesOf(string ipaPhone) => Known.GetOrAdd(ipaPhone, Derive);

    /// <summary>The share of two phones' features that only one of them has (Jaccard): 0 for the same sound, at most 1.</summary>
    public static double Distance(string first, string second)
    {
        var (these, those) = (FeaturesOf(first), FeaturesOf(second));
        var shared = these.Count(those.Contains);
        return 1 - (shared / (double)(these.Count + those.Count - shared));
    }

    /// <summary>The phones of a transcription, with or without spaces. Stress, tone, brackets and tie bars are dropped.</summary>
    /// <exception cref="FormatException">A symbol is not IPA. The message reads well after a file name and line.</exception>
    public static IReadOnlyList<string> Split(string ipa) => IpaReader.Split(ipa);

    private static SortedSet<string> Derive(string phone)
    {
        if (Grapheme.Is(phone))
        {
            // A letter that IPA has too mostly sounds like it, and a tree that finds otherwise will not ask.
            var bare = Grapheme.BareLetter(phone);
            var ipa = IpaChart.Shared.Aliases.GetValueOrDefault(bare[0], bare);
            var sound = ipa is [var letter] && IpaChart.Shared.Letters.ContainsKey(letter) ? Derive(ipa) : [];
            return new SortedSet<string>([.. sound, phone, $"letter-{bare}"], StringComparer.Ordinal);
        }

        var segments = IpaReader.SegmentsOf(phone).ConvertAll(SegmentFeatures);
        var features = segments switch
        {
            [var only] => only,
            [_, _, ..] when segments.All(segment => segment.Contains("vocoid")) => Diphthong(segments),
            [var closure, var release] when closure.Contains("plosive") && release.Contains("fricative") => Affricate(phone),
            [var first, var second] => [.. first, .. second, "coarticulated"],
            _ => throw new FormatException($"'{phone}' is not one IPA phone. Put spaces between phones."),
        };

        var edges = Edge(Starts, segments[0]).Concat(Edge(Ends, segments[^1]));
        return new SortedSet<string>(features.Concat(edges), StringComparer.Ordinal);
    }

    private static HashSet<string> SegmentFeatures(string segment) => WithMarks(IpaChart.Shared.Letters[segment[0]], segment);

    private static HashSet<string> WithMarks(IEnumerable<string> letterFeatures, string text)
    {
        var changes = text.SelectMany(mark => IpaChart.Shared.Marks.GetValueOrDefault(mark, []))
            .ToLookup(change => change[0], change => change[1..]);
        var features = IpaChart.Shared.WithClasses(letterFeatures.Concat(changes['+']));
        features.ExceptWith(changes['-']);
        return features;
    }

    private static HashSet<string> Diphthong(List<HashSet<string>> segments) =>
        [.. segments.Find(segment => segment.Contains("syllabic")) ?? segments[0], "diphthong"];

    /// <summary>An affricate has the place and voice of its release, and the diacritics of both halves.</summary>
    private static HashSet<string> Affricate(string phone)
    {
        var segments = IpaReader.SegmentsOf(phone);
        var release = IpaChart.Shared.Letters[segments[1][0]];
        return WithMarks(release.Select(feature => feature == "fricative" ? "affricate" : feature), string.Concat(segments));
    }

    private static IEnumerable<string> Edge(string prefix, HashSet<string> segment) =>
        segment.Overlaps(["vocoid", "rhotic"]) ? Qualities.Where(segment.Contains).Select(quality => prefix + quality) : [];
}
