using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Acoustics.Networks;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Alignment;
using VoiceDaemon.Training.Augmentation;
using VoiceDaemon.Training.Data;
using VoiceDaemon.Training.Networks;

namespace VoiceDaemon.Training.Adaptation;

/// <summary>
/// Trains a network a little further on a few recordings. Some are spoiled afresh each time as in its first training, so that it learns
/// the voice and does not forget the noise.
/// </summary>
/// <param name="Harshness">How often the recordings are spoiled, compared with training.</param>
/// <param name="HalfTrustSeconds">
/// With this much speech the result goes half the recipe's reach. A few sentences lack most sounds, which going further would unlearn.
/// </param>
/// <param name="LearnsWords">Whether the transcripts can be trusted: then their words are spliced, and teach the second head too.</param>
internal sealed record NetworkAdapter(NetworkRecipe Recipe, int MostEpochs, double Harshness, double HalfTrustSeconds, bool LearnsWords)
{
    // More speech is heard fewer times, so that adapting takes about as long.
    private const double SecondsHeard = 4000;

    /// <summary>Going far and then most of the way back keeps more of what the network knew than going slowly does.</summary>
    public static NetworkAdapter ForTranscripts { get; } = new(
        new() { LearningRate = 1.5e-3, AdamRateFactor = 8, BatchSeconds = 30, OutputLearns = false, Margin = 3, Reach = 0.5f },
        MostEpochs: 16,
        Harshness: 0.4,
        HalfTrustSeconds: 45,
        LearnsWords: true);

    /// <summary>For what the model itself heard. The whole network would learn its wrong words by heart; the input layer cannot.</summary>
    public static NetworkAdapter ForGuesses { get; } = new(
        new() { LearningRate = 1e-3, BatchSeconds = 20, LearningBlocks = 0 },
        MostEpochs: 8,
        Harshness: 1,
        HalfTrustSeconds: 0,
        LearnsWords: false);

    /// <param name="model">Its scoring is a network.</param>
    public AcousticModel Adapt(SpeechModel model, SpeechCorpus corpus, Dictionary<Clip, AlignedPhone[]> alignments, TrainingRun run)
    {
        var trained = (QuantizedNetwork)model.Acoustics.Scoring;
        var noises = new NoiseBank([], run);
        Scene CreateScene() => new(noises, corpus, corpus.Training);
        var curriculum = new Curriculum(corpus, alignments, CreateScene, model.FrontEnd, run, isOneVoice: LearnsWords)
        {
            Harshness = Harshness,
        };
        int epochs = (int)Math.Clamp(SecondsHeard / curriculum.EpochSeconds, 2, MostEpochs);
        var (map, _, transitions, trigram, _, languageWeight) = model.Acoustics;
        var network = Network.From(trained, [.. Enumerable.Range(0, trained.Shape.Outputs)]);
        if (LearnsWords)
        {
            network.CopyOutputToAuxiliary();
        }

        double seconds = corpus.Training.Sum(clip => clip.Seconds), trust = seconds / (seconds + HalfTrustSeconds);
        var recipe = Recipe with { LanguageWeight = languageWeight, Reach = (float)(trust * Variety(corpus) * Recipe.Reach) };
        return new NetworkTrainer(recipe, map, transitions, trigram, run).Train(network, curriculum, epochs, corpus.Checkpoints);
    }

    /// <summary>A network that has gone far on five words takes a third of all other words for them.</summary>
    private double Variety(SpeechCorpus corpus)
    {
        var phones = corpus.Training.SelectMany(clip => clip.Pronunciations).SelectMany(ways => ways[0]);
        return LearnsWords && corpus.HasFewWords ? (double)phones.Distinct().Count() / corpus.Phones.Count : 1;
    }
}
