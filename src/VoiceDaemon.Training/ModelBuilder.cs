using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Acoustics.Networks;
using VoiceDaemon.Recognition.Confidence;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Adaptation;
using VoiceDaemon.Training.Alignment;
using VoiceDaemon.Training.Augmentation;
using VoiceDaemon.Training.Calibrating;
using VoiceDaemon.Training.Data;
using VoiceDaemon.Training.Mixtures;
using VoiceDaemon.Training.Networks;
using VoiceDaemon.Training.Recipes;
using VoiceDaemon.Training.Timing;
using VoiceDaemon.Training.Tying;

namespace VoiceDaemon.Training;

/// <summary>The ways from a corpus to a calibrated model: mixtures, a network that mixtures align for, or a borrowed network.</summary>
internal sealed class ModelBuilder(
    string language, byte[] lexicon, SpeechCorpus corpus, string[] noiseFiles, TrainingOptions options, TrainingRun run)
{
    // At 0.7 hours a network has fewer errors than mixtures. With only minutes, it would learn its recordings by heart.
    private const double FewestHoursForANetwork = 0.25;

    // Held-out clips. A source model brings a calibration from thousands of trials, which one from a few voices would not better.
    private const int FewestToOutweighASource = 400;

    private readonly double hours = SpeechCorpus.Hours(corpus.Training);
    private readonly NoiseBank noises = new(noiseFiles, run);
    private readonly Clip[] voices = [.. corpus.Training.OrderByDescending(clip => clip.Seconds).Take(1 + corpus.Training.Count / 2)];
    private Dictionary<Clip, AlignedPhone[]> alignments = [];

    /// <summary>The recordings that the model was built from.</summary>
    public int LearnedCount => Aligned.Count();

    private IEnumerable<(Clip Clip, AlignedPhone[] Phones)> Aligned =>
        corpus.Training.Where(alignments.ContainsKey).Select(clip => (clip, alignments[clip]));

    /// <param name="talkFiles">Sound that holds no command, to calibrate against.</param>
    public SpeechModel Build(SpeechModel? sourceModel, string[] talkFiles)
    {
        run.Note($"{corpus.Training.Count} recordings ({hours:F2} h) to train on, and {corpus.HeldOut.Count} held out");
        var model = sourceModel is null ? FromNothing() : Transfer(sourceModel);
        model = model.Acoustics.Scoring is QuantizedNetwork ? model.With(VocabularyOf(model, sourceModel)) : model;
        if (sourceModel is not null && corpus.HeldOut.Count == 0)
        {
            run.Note($"No speaker is held out, so confidence stays as it was calibrated for '{sourceModel.Language}'");
            return model;
        }

        if (!options.Calibrate)
        {
            return model;
        }

        // Mixtures have heard no noise, and trials that they mostly fail would teach them nothing.
        double harshness = model.Acoustics.Scoring is QuantizedNetwork ? 0.8 : 0.2;
        var whole = alignments.Where(each => each.Key is { IsDamaged: false, IsGuest: false }).ToDictionary();
        var calibrator = new Calibrator(keepsWeights: sourceModel is not null && corpus.HeldOut.Count < FewestToOutweighASource, run);
        return model.With(calibrator.Calibrate(model, new Trials(corpus, whole, CreateScene, harshness, run), talkFiles));
    }

    /// <summary>A further course on a few recordings must not cost the word check its words.</summary>
    private Vocabulary VocabularyOf(SpeechModel model, SpeechModel? sourceModel)
    {
        var own = VocabularyEstimator.Estimate(model, corpus.Training);
        bool canKeep = sourceModel?.Language == language && sourceModel.Phones.Names.SequenceEqual(model.Phones.Names);
        return canKeep && sourceModel!.Vocabulary.Nodes.Length > own.Nodes.Length ? sourceModel.Vocabulary : own;
    }

    private SpeechModel FromNothing()
    {
        var kind = options.Acoustics
            ?? (options.HasRecipe || hours < FewestHoursForANetwork ? AcousticKind.Mixtures : AcousticKind.Network);
        var usual = kind == AcousticKind.Mixtures ? DefaultRecipes.ForRecognition(hours) : DefaultRecipes.ForAlignment(hours);
        var recipe = (options.Recipe ?? usual).With(options.Changes);
        recipe.Validate();
        run.Note($"The recipe for the mixtures: {{{string.Join(", ", RecipeFile.Changes(recipe))}}}");

        using var mixtures = new MixtureTrainer(corpus, recipe, run);
        var monophones = mixtures.TrainMonophones();
        var triphones = mixtures.TrainTriphones(monophones);
        alignments = mixtures.AlignAll(triphones);
        if (corpus.HasFewWords)
        {
            run.Note($"From so few words a model cannot learn what other speech is like, and may refuse all. One that borrows can");
        }

        if (kind == AcousticKind.Mixtures)
        {
            var acoustics = mixtures.Discriminate(triphones).ToAcousticModel(monophones, Trigram(), (float)recipe.AcousticScale);
            return new SpeechModel(language, recipe.FrontEnd, lexicon, acoustics, Calibration.Unfitted);
        }

        var network = options.Network ?? NetworkRecipe.For(hours);
        var statistics = mixtures.Count(Aligned, PhoneContext.Left, NetworkTopology.StatesPerPhone, NetworkTopology.PositionOf);
        var (tied, states) = new StateTying(corpus.Phones, statistics, monophones.VarianceFloor).Tie(network.Outputs + 1);
        var (map, transitions) = NetworkTopology.Complete(tied, states.Select(state => state.Position));
        var start = new Network(network.ShapeFor(transitions.Length), run.RandomFor(Draw.Weights, 0));
        return TrainNetwork(network, start, map, transitions, origin: $"{recipe}");
    }

    private SpeechModel Transfer(SpeechModel sourceModel)
    {
        run.Note($"Borrowing from the network for '{sourceModel.Language}'");

        // A garbage model that has learned a few words explains each of them as well as a grammar does, and then all are refused.
        bool isSlight = corpus.HasFewWords || (sourceModel.Language == language && hours < FewestHoursForANetwork);
        bool adapts = isSlight && options is { Network: null, Epochs: null };
        var spelled = corpus.Training.Where(_ => !adapts).Select(clip => clip.Pronunciations.SelectMany(ways => ways[0]));
        var transfer = new CrossLingualTransfer(sourceModel, corpus.Phones, spelled.SelectMany(phones => phones));
        string origin = SpeechCorpus.Describe(options.SourceModel!);
        var untrained = transfer.Untrained(language, lexicon);
        alignments = NetworkAlignment.Of(untrained, corpus, corpus.Checkpoints.Given(origin), run);
        if (adapts)
        {
            run.Note($"There is too little for a course, so the network is only adapted");
            return untrained.With(NetworkAdapter.ForTranscripts.Adapt(untrained, corpus, alignments, run));
        }

        var usual = sourceModel.Language == language ? NetworkRecipe.ForFurtherCourse : NetworkRecipe.ForTransfer;
        var recipe = (options.Network ?? usual) with
        {
            FrontEnd = sourceModel.FrontEnd,
            LanguageWeight = sourceModel.Acoustics.LanguageWeight,
        };
        var model = TrainNetwork(recipe, transfer.Network, transfer.Map, transfer.Transitions, origin);
        return model.With(sourceModel.Calibration);
    }

    /// <param name="origin">What the alignments and the first weights came from, by which checkpoints are named.</param>
    private SpeechModel TrainNetwork(NetworkRecipe recipe, Network start, StateMap map, Transition[] transitions, string origin)
    {
        var curriculum = new Curriculum(corpus, alignments, CreateScene, recipe.FrontEnd, run);
        var checkpoints = corpus.Checkpoints.Given([$"{origin} {recipe} {options.Seed}", .. noiseFiles.Select(SpeechCorpus.Describe)]);
        int epochs = options.Epochs ?? recipe.EpochsOf(curriculum.EpochSeconds);
        var acoustics = new NetworkTrainer(recipe, map, transitions, Trigram(), run).Train(start, curriculum, epochs, checkpoints);
        return new SpeechModel(language, recipe.FrontEnd, lexicon, acoustics, Calibration.Unfitted);
    }

    private PhoneTrigram Trigram() => TrigramEstimator.Estimate(corpus.Phones.Count, Aligned.Select(each => each.Phones));

    private Scene CreateScene() => new(noises, corpus, voices);
}
