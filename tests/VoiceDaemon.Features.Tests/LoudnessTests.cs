namespace VoiceDaemon.Features.Tests;

public class LoudnessTests
{
    private static readonly FrontEndOptions Options = new() { Kind = FeatureKind.PnccChannels, FourierSize = 512 };

    [Fact]
    public void It_follows_the_gain_whatever_the_features_were_normalised_by() =>
        Assert.Equal(20, Measure(0.1, 500, 1500).Loudness - Measure(0.01, 500, 1500).Loudness, 0.1);

    [Fact]
    public void Treble_counts_for_no_more_than_bass_as_it_does_in_the_level()
    {
        var (bass, treble) = (Measure(0.1, 400), Measure(0.1, 4000));

        Assert.InRange(treble.Level - bass.Level, 8, 20);
        Assert.InRange(treble.Loudness - bass.Loudness, -10, 0);
    }

    [Fact]
    public void The_same_power_is_louder_in_many_bands_than_in_one() =>
        Assert.InRange(Measure(0.05, 400, 800, 1400, 2400).Loudness - Measure(0.1, 800).Loudness, 3, 7);

    private static (float Level, float Loudness) Measure(double amplitude, params double[] tones)
    {
        float[] samples =
            [.. Enumerable.Range(0, 8000).Select(i => (float)tones.Sum(hertz => amplitude * Math.Sin(Math.Tau * hertz * i / 16000)))];
        FeatureFrames frames = new FrontEnd(Options).Process(samples);
        return (frames.Levels.Span[^1], new Loudness(Options).Of(frames[frames.Count - 1], frames.Levels.Span[^1]));
    }
}
