using VoiceDaemon.Language.Text;
using VoiceDaemon.Recognition;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Evaluation;
using static VoiceDaemon.Benchmarks.Listening.Workload;

namespace VoiceDaemon.Benchmarks.Listening;

/// <summary>A reliability diagram: of the results with about one confidence, the share whose words were those said.</summary>
internal static class ReliabilityBenchmark
{
    // A band with fewer results says too little to draw.
    private const int FewestInABand = 10;

    private static readonly double[] BandStarts = [0.1, 0.3, 0.5, 0.7, 0.85, 0.95];
    private static readonly (double? Decibels, string Colour)[] Conditions = [(null, "#1565c0"), (10, "#2e7d32"), (0, "#d84315")];

    public static int Run(string plotPath, string noiseFolder, string[] sets)
    {
        var noise = Noise.Load(noiseFolder, []);
        var clips = sets.Select(set => (Set: set, Recognizer: Load(GrammarOf(set))))
            .SelectMany(each => RecordingsOf(each.Set), (each, recording) => (each.Recognizer, Recording: recording))
            .ToArray();
        var curves = Conditions.Select(condition =>
        {
            string name = condition.Decibels is { } ratio ? $"Noise at {ratio} dB" : "Clean";
            var results = clips.Index().AsParallel().SelectMany(clip =>
                Outcomes(clip.Item.Recognizer, clip.Item.Recording, noise, condition.Decibels, new Random(clip.Index)));
            return new Curve(name, condition.Colour, Bands([.. results]));
        }).ToArray();

        foreach (var (curve, band) in curves.SelectMany(curve => curve.Bands, (curve, band) => (curve, band)))
        {
            Print($"{curve.Name}: of {band.Count} results with a mean confidence of {band.Confidence:F2}, {band.Right:P0} were right");
        }

        File.WriteAllLines(plotPath, Plot(curves).Select(FormattableString.Invariant));
        return 0;
    }

    private static IEnumerable<(double Confidence, bool IsRight)> Outcomes(
        Recognizer recognizer, Recording recording, Noise noise, double? decibels, Random random)
    {
        var sound = Sound.Read(recording.Path).At(Workload.Rate);
        sound = decibels is { } ratio ? noise.Mix(sound, ratio, random) : sound;
        return Hear(recognizer, sound.Samples).Select(result =>
            (result.Confidence, result.Words.Select(word => word.Word).SequenceEqual(Words.Split(recording.Text))));
    }

    private static Band[] Bands((double Confidence, bool IsRight)[] results) =>
    [
        .. from result in results
           group result by Array.FindLastIndex(BandStarts, start => start <= result.Confidence) into band
           where band.Key >= 0 && band.Count() >= FewestInABand
           orderby band.Key
           select new Band(band.Average(each => each.Confidence), band.Average(each => each.IsRight ? 1 : 0), band.Count()),
    ];

    private static IEnumerable<FormattableString> Plot(Curve[] curves)
    {
        static double X(double share) => 70 + 400 * share;
        static double Y(double share) => 350 - 320 * share;

        yield return $"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 410" font-family="sans-serif" font-size="13">""";
        yield return $"<title>The share of results that were right, by their confidence</title>";
        yield return $"""<rect width="640" height="410" fill="white"/>""";
        for (decimal tick = 0; tick <= 1; tick += 0.2m)
        {
            yield return $"""<path d="M{X((double)tick):F0} 30V350M70 {Y((double)tick):F0}H470" stroke="#ddd"/>""";
            yield return $"""<text x="{X((double)tick):F0}" y="370" text-anchor="middle">{tick:F1}</text>""";
            yield return $"""<text x="62" y="{Y((double)tick) + 4:F0}" text-anchor="end">{100 * tick:F0}%</text>""";
        }

        yield return $"""<path d="M70 350L470 30" stroke="#888" stroke-dasharray="4"/>""";
        yield return $"""<text x="270" y="398" text-anchor="middle">Confidence</text>""";
        yield return $"""<text transform="translate(18 190) rotate(-90)" text-anchor="middle">Right</text>""";
        foreach (var (index, (name, colour, bands)) in curves.Index())
        {
            string line =
                string.Join(' ', bands.Select(band => FormattableString.Invariant($"{X(band.Confidence):F0},{Y(band.Right):F0}")));
            yield return $"""<polyline points="{line}" fill="none" stroke="{colour}" stroke-width="2"/>""";
            yield return $"""<text x="490" y="{50 + 22 * index}" fill="{colour}">{name}</text>""";
            foreach (var band in bands)
            {
                yield return $"""<circle cx="{X(band.Confidence):F0}" cy="{Y(band.Right):F0}" r="4" fill="{colour}"/>""";
            }
        }

        yield return $"</svg>";
    }

    private sealed record Band(double Confidence, double Right, int Count);

    private sealed record Curve(string Name, string Colour, Band[] Bands);
}
