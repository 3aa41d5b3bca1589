using System.CommandLine;
using VoiceDaemon.Cli.Output;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Training.Adaptation;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Evaluation;

namespace VoiceDaemon.Cli.Commands;

internal sealed class AdaptCommand : Command
{
    private readonly CorpusOption corpus = new();
    private readonly ModelOption model = new();
    private readonly OutputOption output = new("MODEL", "The model file to write: the adapted model, or the original if that is better.");

    private readonly Option<string> test = new("--test")
    {
        Description = "Other recordings to test on. By default a quarter of the corpus is held out.",
        HelpName = "MANIFEST",
    };

    private readonly Option<string> grammar = new("--grammar")
    {
        Description = "Test as the daemon hears this grammar. By default, with the transcripts' words in any order.",
        HelpName = "FILE",
    };

    private readonly Option<MixtureMethod?> method = new("--method") { Description = "For mixtures.", HelpName = "both|mllr|map" };
    private readonly CountOption seed = new("--seed", "Picks the recordings to hold out.", 1);
    private readonly CountOption jobs = CountOption.Jobs();
    private readonly FlagOption json = new("--json", "Print one JSON object in place of the text.");

    public AdaptCommand()
        : base("adapt", "Fit a model to one person or room, from a few minutes of speech.")
    {
        Array.ForEach<Option>([corpus, model, output, test, grammar, method, seed, jobs, json], Add);
        SetAction(Run);
    }

    private static string AsJson(string path, AdaptationResult result) => ResultJson.Line(writer =>
    {
        writer.WriteNumber("version", EvaluationJson.Version);
        writer.WriteString("model", path);
        writer.WriteBoolean("adapted", result.IsAdapted);
        foreach (var (name, score) in new[] { ("before", result.Before), ("after", result.After) })
        {
            writer.WriteStartObject(name);
            score.WriteProperties(writer);
            writer.WriteEndObject();
        }
    });

    private static string AsText(string path, AdaptationResult result) => string.Join(
        '\n',
        [
            "Before, on the held-out recordings:",
            .. EvaluationText.Totals(result.Before).Select(line => $"  {line}"),
            "After:",
            .. EvaluationText.Totals(result.After).Select(line => $"  {line}"),
            Printable.Line(result.IsAdapted ? $"{path}: the adapted model" : $"{path}: the original model, since adapting did not help"),
        ]);

    private int Run(ParseResult arguments)
    {
        var recordings = corpus.Read(arguments);
        var options = new AdaptationOptions
        {
            Test = arguments.GetValue(test) is { } manifest ? Manifest.Read(manifest) : null,
            Grammar = arguments.GetValue(grammar) is { } file ? Grammar.Load(file) : null,
            Method = arguments.GetValue(method),
            Seed = arguments.GetValue(seed),
            Threads = arguments.GetValue(jobs),
        };
        string source = Installation.ModelPath(arguments.GetValue(model) ?? options.Grammar?.Language ?? "en");
        string path = arguments.GetRequiredValue(output);
        OutputFile.Prepare(path, source);

        var original = SpeechModel.Load(source);
        var result = TrainingDisplay.Show(observer => Adapter.Adapt(original, recordings, options, observer));
        result.Model.Save(path);
        Console.WriteLine(arguments.GetValue(json) ? AsJson(path, result) : AsText(path, result));
        return ExitCode.Done;
    }
}
