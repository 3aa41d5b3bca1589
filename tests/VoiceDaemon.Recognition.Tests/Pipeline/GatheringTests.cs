using System.Text.Json;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Features;
using VoiceDaemon.Recognition.Pipeline;
using VoiceDaemon.TestSupport;

namespace VoiceDaemon.Recognition.Tests.Pipeline;

public class GatheringTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(48)]
    [InlineData(1000)]
    public void Frames_that_come_together_get_the_very_scores_of_frames_that_come_alone(int together) =>
        Assert.Equal(Scores(together: 1), Scores(together));

    [Fact]
    public void A_file_gives_the_very_results_of_live_audio()
    {
        var grammar = English.Jsgf("public <go> = go (forward | backward) ten meters;");
        float[] samples = [.. English.GoForward, .. English.Hiss(4), .. English.Reading[1], .. English.Hiss(1), .. English.GoForward];
        using var folder = new TemporaryFolder();
        string path = WaveFile.Write(folder.PathOf("speech.wav"), samples, English.Rate);
        using var file = AudioFile.Open(path);

        var live = English.Hear(grammar, AudioFile.ReadAll(path, English.Rate));
        var gathered = new Recognizer(English.Model, grammar).Recognize(file);

        Assert.Equal([true, false, true], gathered.Select(result => result.Accepted));
        Assert.Equal(WithoutIds(live), WithoutIds(gathered));

        static string WithoutIds(IEnumerable<RecognitionResult> results) =>
            JsonSerializer.Serialize(results.Select(result => result with { Id = default }));
    }

    [Theory]
    [InlineData(6)]
    [InlineData(20)]
    public void Streams_that_are_scored_together_get_their_very_results(int framesInBlock)
    {
        var recognizer = new Recognizer(English.Model, English.Jsgf("public <a> = go forward ten meters | (ten | seven) of clubs;"));
        float[][] sounds = [English.GoForward, English.Cards(1), English.Reading[1], English.Cards(3)];
        var blocks = Array.ConvertAll(sounds, sound => new FrontEnd(English.Model.FrontEnd).ProcessAll(sound)
            .Chunk(framesInBlock * English.Model.FrontEnd.Dimension)
            .Select(values => new FeatureFrames(values, new float[values.Length / English.Model.FrontEnd.Dimension])).ToArray());

        var together = Hear(RecognitionStream.Expect);

        Assert.Equal(Hear(_ => { }), together);
        Assert.Contains(together, heard => heard.Text == "go forward ten meters");

        List<(string Text, double Confidence)> Hear(Action<IEnumerable<(RecognitionStream, FeatureFrames)>> expect)
        {
            List<(string, double)> heard = [];
            var streams = Array.ConvertAll(blocks, own => (Stream: new RecognitionStream(recognizer), Blocks: own));
            for (int i = 0; streams.Where(each => i < each.Blocks.Length).ToArray() is [_, ..] going; i++)
            {
                expect(going.Select(each => (each.Stream, each.Blocks[i])));
                foreach (var (stream, own) in going)
                {
                    stream.FromFeatures.Process(new(own[i], 0, i == own.Length - 1), result => heard.Add((result.Text, result.Confidence)));
                }
            }

            return heard;
        }
    }

    [Fact]
    public void Frames_keep_the_start_that_their_segment_had_when_they_came()
    {
        var (gatherer, released) = (new FrameGatherer(), new List<(double, int, bool)>());
        foreach (var (start, isLast) in new[] { (1.0, false), (1.0, false), (1.5, false), (1.5, true) })
        {
            var block = new FeatureBlock(new(new float[8], new float[2]), start, isLast);
            gatherer.Process(block, gathered => released.Add((gathered.SegmentStart, gathered.Frames.Count, gathered.IsLast)));
        }

        Assert.Equal([(1.0, 4, false), (1.5, 4, true)], released);
    }

    private static List<float> Scores(int together)
    {
        int dimension = English.Model.FrontEnd.Dimension;
        var clock = new StepClock(English.Model.Acoustics.Scoring, dimension);
        var scores = new List<float>();
        foreach (float[] values in new FrontEnd(English.Model.FrontEnd).ProcessAll(English.GoForward).Chunk(together * dimension))
        {
            var frames = new FeatureFrames(values, new float[values.Length / dimension]);
            foreach (int _ in Enumerable.Range(0, frames.Count).Where(frame => clock.Accept(frames, frame)))
            {
                scores.AddRange(clock.Scorer.AllScores);
            }
        }

        Assert.NotEmpty(scores);
        return scores;
    }
}
