using VoiceDaemon.Features;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Recognition.Pipeline;
using VoiceDaemon.Recognition.Search;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Timing;

/// <summary>Finds when each word of a transcript was said, with the decoder's own search and so with a model of any kind.</summary>
public sealed class ForcedAligner(SpeechModel model)
{
    private const float PauseWeight = -1;
    private const int MostActiveUnits = 5000;

    // A frame's 10 ms lie in the middle of its window, as in the times that recognition gives.
    private const double WindowOffset = 0.008;

    // Natural logarithms. The second is a retry, for a transcript that the first did not see to its end.
    private static readonly float[] Beams = [60, 10_000];

    /// <param name="observer">Hears of progress, and of each recording that cannot be read or aligned and so has no result.</param>
    /// <returns>The results in the order of the recordings, computed as they are asked for.</returns>
    public IEnumerable<TimedTranscript> Align(
        IReadOnlyList<Recording> recordings, int threads, ITrainingObserver? observer = null, CancellationToken cancellation = default) =>
        RecordingWork.Map("Aligning", recordings, each => Align(each, Sound.Read(each.Path)), threads, observer, cancellation);

    /// <exception cref="InvalidDataException">The transcript cannot be laid over this sound at all.</exception>
    internal TimedTranscript Align(Recording recording, Sound sound)
    {
        var words = MarkedTranscript.Attempted(recording.Text);
        var path = Search(
                words.Count > 0 ? [.. words.Select(Pronounce)] : throw new InvalidDataException("the transcript has no words"),
                sound.At(model.SampleRate).Samples)
            ?? throw new InvalidDataException("the audio is too short for its transcript");

        var spoken = WordSpan.Group(path.Phones);
        return new TimedTranscript(
            recording,
            sound.Seconds,
            [.. spoken.Select(word => new Interval(words[word.Word], Seconds(word.Phones[0].Start), Seconds(word.Phones[^1].End)))],
            [.. spoken.SelectMany(word => word.Phones).Select(Timed)])
        {
            Score = path.Score,
        };

        Interval Timed(PhoneSpan span) => new(model.Phones.Names[span.Phone], Seconds(span.Start), Seconds(span.End));

        double Seconds(int step) =>
            Math.Min(sound.Seconds, WindowOffset + (double)step * model.Acoustics.Scoring.FramesPerStep / FrontEndOptions.FramesPerSecond);
    }

    /// <param name="pronunciations">For each word, each of its ways.</param>
    /// <returns>Null where the audio is too short for the words.</returns>
    internal SearchPath? Search(int[][][] pronunciations, float[] samples)
    {
        var builder = new PhoneGraphBuilder(PauseWeight, fillers: []);
        int first = builder.AddNodes(pronunciations.Length + 1);
        foreach (var (place, ways) in pronunciations.Index())
        {
            builder.AddWords(first + place, [.. ways.Select(phones => new SpokenWord(phones, place, first + place + 1, 0))]);
        }

        var graph = builder.Build(first);
        return Beams.Select(beam => Search(graph, samples, beam)).FirstOrDefault(found => found is not null);
    }

    private int[][] Pronounce(string word)
    {
        int[][] ways =
            [.. model.Pronouncer.Pronounce(word).Where(way => way.Phones.Count > 0).Select(way => model.Phones.Number(way.Phones))];
        return ways.Length > 0 ? ways : throw new InvalidDataException($"'{word}' cannot be pronounced");
    }

    private SearchPath? Search(PhoneGraph graph, float[] samples, float beam)
    {
        var acoustics = model.Acoustics;
        var network = new SearchNetwork(graph, acoustics.States);
        var search = new BeamSearch(() => network, acoustics.Transitions, beam, MostActiveUnits);
        search.Enter(0);
        var stream = new FeatureExtractor(model.FrontEnd).Then(new StepScorer(model));
        stream.Process(new SpeechBlock(samples, 0, IsLast: true), step =>
        {
            if (step is { Scores: var scores })
            {
                search.Step(scores);
            }
        });

        // The search never drops a sentence that has ended, so one may be left that the beam had no say in.
        return search.SentenceScore > search.BestScore - beam ? search.ReadSentence() : null;
    }
}
