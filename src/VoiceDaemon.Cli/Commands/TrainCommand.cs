using System.CommandLine;
using VoiceDaemon.Cli.Output;
using VoiceDaemon.Service;
using VoiceDaemon.Training;
using VoiceDaemon.Training.Recipes;

namespace VoiceDaemon.Cli.Commands;

internal sealed class TrainCommand : Command
{
    private readonly Option<string> language = new("--language")
    {
        Description = "The language's code, or its folder.",
        HelpName = "CODE|FOLDER",
        Required = true,
    };

    private readonly CorpusOption corpus = new() { Required = false };

    private readonly Option<string[]> with = new("--with")
    {
        Description = "Speech in another language to train on as well. May be repeated.",
        HelpName = "CODE=MANIFEST",
    };

    private readonly Option<string> lexicon = new("--lexicon") { Description = "Pronunciations, if not built in.", HelpName = "FILE" };
    private readonly OutputOption output = new("MODEL", "The model file to write.");

    private readonly Option<string> recipe = new("--recipe")
    {
        Description = $"How to train mixtures: a file, or one of {string.Join(", ", Recipe.Shipped)}.",
        HelpName = "RECIPE",
    };

    private readonly Option<string[]> set = new("--set")
    {
        Description = "Change a key of the recipe. May be repeated.",
        HelpName = "KEY=VALUE",
    };

    private readonly Option<AcousticKind?> acoustics = new("--acoustics")
    {
        Description = "The kind of model. By default, a network from a quarter of an hour of speech up.",
        HelpName = "mixtures|network",
    };

    private readonly Option<string> from = new("--from")
    {
        Description = "A network to borrow from, or none. By default English, for every other language.",
        HelpName = "CODE|FILE|none",
    };

    private readonly Option<string[]> noise = new("--noise")
    {
        Description = "A folder of noise for the network to learn from. May be repeated.",
        HelpName = "FOLDER",
    };

    private readonly Option<string[]> talk = new("--talk")
    {
        Description = "A folder of talk or other sound that holds no command, to calibrate confidence against. May be repeated.",
        HelpName = "FOLDER",
    };

    private readonly CountOption epochs = new("--epochs", "The network's passes over the speech. By default, more for less speech.");
    private readonly FlagOption noCalibration = new("--no-calibration", "Hold no speakers out. Confidence is then only a rough guide.");
    private readonly CountOption seed = new("--seed", "The same data and seed give the same model.", 1);
    private readonly CountOption jobs = CountOption.Jobs();

    private readonly Option<string> checkpoints = new("--checkpoints")
    {
        Description = "A folder to keep checkpoints in. By default they lie beside the model until it is done.",
        HelpName = "FOLDER",
    };

    public TrainCommand()
        : base("train", "Train a model from transcribed recordings. Run it again to resume.")
    {
        Array.ForEach<Option>([language, corpus, with, lexicon, output, recipe, set, acoustics, from, noise, talk], Add);
        Array.ForEach<Option>([epochs, noCalibration, seed, jobs, checkpoints], Add);
        RequirePairs(set, "mixtures=16");
        RequirePairs(with, "mk=speech/manifest.tsv");
        SetAction(Run);
    }

    private static void RequirePairs(Option<string[]> option, string example) => option.Validators.Add(result =>
    {
        foreach (var token in result.Tokens.Where(token => !token.Value.Contains('=')))
        {
            result.AddError($"{option.Name} takes {option.HelpName}, such as {example}, not '{token.Value}'.");
        }
    });

    private static IEnumerable<string[]> Pairs(string[]? values) => (values ?? []).Select(value => value.Split('=', 2));

    private static string? SourceModelOf(TrainingOptions options, string? named) =>
        (named ?? options.UsualSourceModel) is { } sourceModel and not "none" ? Installation.ModelPath(sourceModel) : null;

    private int Run(ParseResult arguments)
    {
        var options = new TrainingOptions
        {
            Language = arguments.GetRequiredValue(language),
            Manifests = arguments.GetValue(corpus) ?? [],
            Guests = [.. Pairs(arguments.GetValue(with)).Select(pair => new GuestCorpus(pair[0], pair[1]))],
            Output = arguments.GetRequiredValue(output),
            Lexicon = arguments.GetValue(lexicon),
            Recipe = arguments.GetValue(recipe) is { } name ? Recipe.Load(name) : null,
            Changes = [.. Pairs(arguments.GetValue(set)).Select(change => KeyValuePair.Create(change[0], change[1]))],
            Acoustics = arguments.GetValue(acoustics),
            NoiseFolders = arguments.GetValue(noise) ?? [],
            TalkFolders = arguments.GetValue(talk) ?? [],
            Epochs = arguments.GetValue(epochs) is > 0 and var passes ? passes : null,
            Calibrate = !arguments.GetValue(noCalibration),
            Seed = arguments.GetValue(seed),
            Threads = arguments.GetValue(jobs),
            Checkpoints = arguments.GetValue(checkpoints),
        };
        options = options with { SourceModel = SourceModelOf(options, arguments.GetValue(from)) };
        TrainingDisplay.Show(observer => Trainer.Train(options, observer));
        Console.WriteLine(Printable.Line(options.Output));
        return ExitCode.Done;
    }
}
