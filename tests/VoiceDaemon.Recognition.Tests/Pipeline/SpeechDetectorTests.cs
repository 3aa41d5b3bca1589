using VoiceDaemon.Recognition.Pipeline;

namespace VoiceDaemon.Recognition.Tests.Pipeline;

public class SpeechDetectorTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(160)]
    [InlineData(7777)]
    public void A_segment_begins_half_a_second_before_the_sound_and_holds_the_very_samples(int chunk)
    {
        float[] samples = [.. English.Hiss(5), .. English.Hiss(0.5, amplitude: 0.1), .. English.Hiss(5)];
        var segments = new Dictionary<double, List<float>>();
        void Keep(SpeechBlock block)
        {
            segments.TryAdd(block.SegmentStart, []);
            segments[block.SegmentStart].AddRange(block.Samples.Span);
        }

        var detector = new SpeechDetector(English.Rate, () => Recognizer.UsualLongestPause);
        Array.ForEach([.. samples.Chunk(chunk)], block => detector.Process(block, Keep));
        detector.Complete(Keep);

        Assert.Equal([0, 4.5], segments.Keys);
        Assert.InRange(segments[4.5].Count, 2 * English.Rate, 3 * English.Rate);
        Assert.Equal(samples.AsSpan(72_000, segments[4.5].Count).ToArray(), segments[4.5]);
    }
}
