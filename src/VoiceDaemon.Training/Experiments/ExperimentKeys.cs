using VoiceDaemon.Language;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Training.Recipes;
using static VoiceDaemon.Training.Recipes.ValueForm;

namespace VoiceDaemon.Training.Experiments;

/// <summary>What each key of an experiment file sets. Every key of a recipe is one of them.</summary>
/// <param name="folder">Where relative paths start.</param>
/// <param name="modelOfLanguage">The file of the model that a language code names, or null if the text is no such code.</param>
internal sealed class ExperimentKeys(string folder, Func<string, string?> modelOfLanguage)
{
    // A recipe's noise is mixed into the training speech, and an experiment's into the test.
    private const string TrainingPrefix = "training_";

    private static readonly ValueForm<string> Sex = Choice(("f", "f"), ("m", "m"), ("female", "f"), ("male", "m"), ("all", ""));

    private static readonly ValueForm<SplitKind> Split = Choice(
        ("speakers", SplitKind.Speakers),
        ("within-speakers", SplitKind.WithinSpeakers),
        ("each-speaker", SplitKind.EachSpeaker),
        ("leave-one-out", SplitKind.LeaveOneOut));

    private static readonly ValueForm<AcousticKind> Kind = Choice(("mixtures", AcousticKind.Mixtures), ("network", AcousticKind.Network));

    public static IReadOnlyList<string> Names { get; } =
    [
        "corpus", "test", "speakers", "split", "folds", "test_percent", "training_sex", "test_sex", "seed",
        "language", "lexicon", "model", "recipe", "acoustics", "epochs",
        "grammar", "language_weight", "word_penalty", "reject", "sensitivity", "noise", "snr", "adapt",
        .. Recipe.Keys.Select(key => key is "noise" or "snr" ? TrainingPrefix + key : key),
    ];

    /// <summary>Whether a list under this key is joined into one value, and is no axis of the grid.</summary>
    public static bool Joins(string key) => key is "corpus" or "test";

    /// <param name="key">One of <see cref="Names"/>.</param>
    /// <exception cref="InvalidDataException">The key cannot have this value.</exception>
    /// <exception cref="IOException">A recipe or a model cannot be found.</exception>
    public Func<Condition, Condition> Setter(string key, string text)
    {
        return key switch
        {
            "corpus" => Speech(Manifests(), (it, value) => it with { Corpus = value }),
            "test" => Speech(Manifests(), (it, value) => it with { Test = value }),
            "speakers" => Speech(Whole(1, 1_000_000).OrNone("all").Read(key, text), (it, value) => it with { Speakers = value }),
            "split" => Speech(Split.Read(key, text), (it, value) => it with { Split = value }),
            "folds" => Speech(Whole(2, 1000).OrNone().Read(key, text), (it, value) => it with { FoldCount = value }),
            "test_percent" => Speech(Whole(1, 99).Read(key, text), (it, value) => it with { TestPercent = value }),
            "training_sex" => Speech(Sex.Read(key, text), (it, value) => it with { TrainingSex = value }),
            "test_sex" => Speech(Sex.Read(key, text), (it, value) => it with { TestSex = value }),
            "seed" => Speech(Whole(1, int.MaxValue).Read(key, text), (it, value) => it with { Seed = value }),
            "language" => Set(LanguageCode(), (it, value) => it with { Language = value }),
            "lexicon" => Set(Existing(text), (it, value) => it with { Lexicon = value }),
            "model" => Set(modelOfLanguage(text) ?? Existing(text), (it, value) => it with { Model = value }),
            "recipe" => Set(Recipe.Load(Path.Exists(Full(text)) ? Full(text) : text), (it, value) => it with { Recipe = value }),
            "acoustics" => Set(Kind.Read(key, text), (it, value) => it with { Acoustics = value }),
            "epochs" => Set(Whole(1, 10_000).Read(key, text), (it, value) => it with { Epochs = value }),
            "grammar" => Set(GrammarName(), (it, value) => it with { Grammar = value }),
            "language_weight" => Set(AnyNumber(), (it, value) => it with { Weights = it.Weights with { LanguageWeight = value } }),
            "word_penalty" => Set(AnyNumber(), (it, value) => it with { Weights = it.Weights with { WordPenalty = value } }),
            "reject" => Set(Flag.Read(key, text), (it, value) => it with { Recognizer = it.Recognizer with { Reject = value } }),
            "sensitivity" => Set(
                Number(0, 1).Read(key, text), (it, value) => it with { Recognizer = new() { Sensitivity = value, Reject = true } }),
            "noise" => Set(RecipeKey.NoiseIn(text, folder), (it, value) => it with { Noise = value }),
            "snr" => Set(RecipeKey.Decibels.Read(key, text), (it, value) => it with { SignalToNoise = value }),
            "adapt" => Set(Flag.Read(key, text), (it, value) => it with { Adapts = value }),
            _ => Set(RecipeChange(), (it, value) => it with { Changes = [.. it.Changes, value] }),
        };

        double AnyNumber() => Number(-1000, 1000).Read(key, text);

        string Manifests() => string.Join(Division.Separator, text.Split(Division.Separator).Select(Existing));

        string LanguageCode() =>
            LanguagePack.CodeOf(text) ?? throw new InvalidDataException($"'{text}' is not a language code such as en");

        string GrammarName() =>
            text.ToLowerInvariant() is var name && (name == Condition.WordLoop || Condition.NGrams.Contains(name)) ? name : Existing(text);

        KeyValuePair<string, string> RecipeChange()
        {
            var recipeKey = RecipeKey.Named(key.StartsWith(TrainingPrefix, StringComparison.Ordinal) ? key[TrainingPrefix.Length..] : key);
            return new(recipeKey.Name, recipeKey.Get(recipeKey.Set(new Recipe(), text, folder)));
        }

        string Existing(string path) =>
            File.Exists(Full(path)) ? Full(path) : throw new InvalidDataException($"'{key}' names {Full(path)}, and there is no such file");
    }

    /// <exception cref="InvalidDataException">There is no such key.</exception>
    public static string Named(string written) =>
        written.Trim().Replace('-', '_').ToLowerInvariant() is var key && Names.Contains(key)
            ? key
            : throw new InvalidDataException(
                $"an experiment has no key '{written}'; {Suggestion.Or(written, Names, "docs/research.md lists the keys")}");

    private static Func<Condition, Condition> Set<T>(T value, Func<Condition, T, Condition> set) => condition => set(condition, value);

    private static Func<Condition, Condition> Speech<T>(T value, Func<Division, T, Division> set) =>
        condition => condition with { Speech = set(condition.Speech, value) };

    private string Full(string path) => Path.GetFullPath(path.Replace('\\', '/'), folder);
}
