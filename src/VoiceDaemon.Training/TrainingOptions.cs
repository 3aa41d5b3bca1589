using VoiceDaemon.Language;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Networks;
using VoiceDaemon.Training.Recipes;

namespace VoiceDaemon.Training;

public enum AcousticKind
{
    /// <summary>Tied triphone Gaussian mixtures: trained in seconds, and what the papers use.</summary>
    Mixtures,

    /// <summary>A neural network: more accurate, above all in noise, and slower to train.</summary>
    Network,
}

/// <summary>Speech in another language than the model's, which is trained on in the model's nearest phones.</summary>
/// <param name="Language">A code, or the path of a language's folder.</param>
public sealed record GuestCorpus(string Language, string Manifest);

public sealed record TrainingOptions
{
    /// <summary>A code, or the path of a language's folder.</summary>
    public required string Language { get; init; }

    public IReadOnlyList<string> Manifests { get; init; } = [];

    /// <summary>Trained on after those of the manifests.</summary>
    public IReadOnlyList<Recording> Recordings { get; init; } = [];

    public IReadOnlyList<GuestCorpus> Guests { get; init; } = [];

    /// <summary>The model file to write.</summary>
    public required string Output { get; init; }

    /// <summary>By default, the language's own.</summary>
    public string? Lexicon { get; init; }

    /// <summary>By default, chosen from the amount of speech.</summary>
    public AcousticKind? Acoustics { get; init; }

    /// <summary>How to train mixtures, which are then the kind of model. By default, chosen from the amount of speech.</summary>
    public Recipe? Recipe { get; init; }

    /// <summary>Keys of the recipe and their values, laid over <see cref="Recipe"/> or over the one that is chosen.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Changes { get; init; } = [];

    /// <summary>The file of a network in another language to begin from, which then needs minutes of speech, or none.</summary>
    public string? SourceModel { get; init; }

    /// <summary>When false, no speaker is held out and the model's confidence is only a rough guide.</summary>
    public bool Calibrate { get; init; } = true;

    /// <summary>Folders of recordings without speech, which the network learns to ignore.</summary>
    public IReadOnlyList<string> NoiseFolders { get; init; } = [];

    /// <summary>Folders of talk and other sound that holds no command, which confidence is calibrated against.</summary>
    public IReadOnlyList<string> TalkFolders { get; init; } = [];

    /// <summary>The network's passes over the speech. By default, chosen from the amount of speech.</summary>
    public int? Epochs { get; init; }

    public int Seed { get; init; } = 1;

    /// <summary>
    /// A folder for checkpoints, which is then kept, so that later trainings take from it every stage that they share with this one.
    /// By default they lie beside the output and are removed at the end.
    /// </summary>
    public string? Checkpoints { get; init; }

    /// <summary>The model does not depend on this.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    public bool HasRecipe => Recipe is not null || Changes.Count > 0;

    /// <summary>The code of the language to borrow from when the user names none, or null where nothing should be borrowed.</summary>
    public string? UsualSourceModel =>
        HasRecipe || Acoustics == AcousticKind.Mixtures || LanguagePack.Resolve(Language).Code == "en" ? null : "en";

    internal NetworkRecipe? Network { get; init; }
}
