using VoiceDaemon.Language;
using VoiceDaemon.Language.Lexicons;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Augmentation;
using VoiceDaemon.Training.Calibrating;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Data;
using VoiceDaemon.Training.Networks;
using VoiceDaemon.Training.Recipes;

namespace VoiceDaemon.Training;

/// <summary>Makes a model from transcribed recordings. Run again after an interruption, it goes on from its last checkpoint.</summary>
public static class Trainer
{
    private const int FewestHeldOut = 40;

    /// <returns>How many recordings it learned from, which leaves out those that were dropped or held out.</returns>
    /// <exception cref="IOException">An input is missing or unreadable, or the output cannot be written.</exception>
    /// <exception cref="InvalidDataException">An input is not what it should be.</exception>
    public static int Train(TrainingOptions options, ITrainingObserver observer, CancellationToken cancellation = default)
    {
        var run = new TrainingRun(options.Threads, options.Seed, observer, cancellation);
        var language = LanguagePack.Resolve(options.Language);
        var pronunciations = new TrainingLexicon(language, options.Lexicon, (options.Recipe ?? new Recipe()).With(options.Changes));
        Recording[] own = [.. options.Manifests.SelectMany(Manifest.Read), .. options.Recordings];
        var guests = options.Guests.Select(guest => (Reader: LexiconOf(guest), Recordings: Manifest.Read(guest.Manifest))).ToArray();
        Recording[] recordings = [.. own, .. guests.SelectMany(guest => guest.Recordings)];
        string[] noiseFiles = NoiseBank.FilesIn(options.NoiseFolders);
        string[] talkFiles = NoiseBank.FilesIn(options.TalkFolders);
        Validate(options, recordings);

        var sourceModel = options.SourceModel is null ? null : SpeechModel.Load(options.SourceModel);
        var checkpoints = new Checkpoints(options.Checkpoints ?? $"{options.Output}.checkpoints");
        bool keepsLexicon = sourceModel?.Language == options.Language && options.Lexicon is null;
        byte[] lexicon = keepsLexicon ? sourceModel!.Lexicon.ToArray() : pronunciations.Compile(own, checkpoints, run);
        var pronouncer = Pronouncer.Open(lexicon);
        int learned = 0;
        if (sourceModel is not null && recordings.Length == 0)
        {
            run.Note($"With no speech to train on, the network for '{sourceModel.Language}' is borrowed as it is");
            var transfer = new CrossLingualTransfer(sourceModel, new PhoneSet(pronouncer.Phones), spoken: []);
            var model = transfer.Untrained(language.Code, lexicon);
            model.With(VocabularyEstimator.Estimate(model, clips: [])).Save(options.Output);
        }
        else
        {
            var readers = new Dictionary<Recording, Pronouncer>();
            foreach (var guest in guests)
            {
                var reader = Pronouncer.Open(guest.Reader.Compile(guest.Recordings, checkpoints, run));
                guest.Recordings.ToList().ForEach(recording => readers[recording] = reader);
            }

            int? fewestHeldOut = options.Calibrate ? FewestHeldOut : null;
            using var corpus = new SpeechCorpus(recordings, new CorpusSpeller(pronouncer, readers), checkpoints, run, fewestHeldOut);
            var builder = new ModelBuilder(language.Code, lexicon, corpus, noiseFiles, options, run);
            builder.Build(sourceModel, talkFiles).Save(options.Output);
            learned = builder.LearnedCount;
        }

        if (options.Checkpoints is null)
        {
            checkpoints.Delete();
        }

        return learned;
    }

    private static TrainingLexicon LexiconOf(GuestCorpus guest) =>
        LanguagePack.Resolve(guest.Language) is { HasRules: true } or { DefaultLexiconPath: not null }
            ? new TrainingLexicon(LanguagePack.Resolve(guest.Language), givenPath: null, new Recipe())
            : throw new InvalidDataException(
                $"{guest.Manifest}: the spelling of '{guest.Language}' is not built in. Name a folder that 'voiced language new' made.");

    private static void Validate(TrainingOptions options, Recording[] recordings)
    {
        options.Recipe?.With(options.Changes).Validate();
        if (options is { Recipe: not null, Acoustics: AcousticKind.Network })
        {
            throw new InvalidDataException("A recipe describes mixtures, so a network cannot follow one.");
        }

        if (options.SourceModel is not null && (options.HasRecipe || options.Acoustics == AcousticKind.Mixtures))
        {
            throw new InvalidDataException("Borrowing makes a network, so it cannot make mixtures or follow a recipe.");
        }

        if (options.Guests.Count > 0 && !(options.Recipe ?? new Recipe()).With(options.Changes).SpellingRules)
        {
            throw new InvalidDataException("Letters are no phones that two languages could share, so other languages need spelling rules.");
        }

        string[] manifests = [.. options.Manifests, .. options.Guests.Select(guest => guest.Manifest)];
        if (recordings.Length == 0 && (options.SourceModel is null || manifests.Length > 0))
        {
            throw new InvalidDataException("There are no recordings to train on. Name a manifest that lists some with --corpus.");
        }

        OutputFile.Prepare(options.Output, [.. manifests, options.Lexicon ?? "", options.SourceModel ?? ""]);
    }
}
