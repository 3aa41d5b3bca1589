using System.CommandLine;
using VoiceDaemon.Cli.Output;
using VoiceDaemon.Language.Lexicons;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Training.Checking;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Cli.Commands;

internal sealed class CorpusCheckCommand : Command
{
    private readonly Argument<string[]> manifests = CorpusCommand.ManifestsArgument();
    private readonly ModelOption model = new();
    private readonly FlagOption noModel = new("--no-model", "For a language that has no model yet: judge transcripts by their length.");
    private readonly Option<string> lexicon = new("--lexicon") { Description = "List the words that this lacks.", HelpName = "FILE" };
    private readonly OutputOption output = new("MANIFEST", "Also write a manifest of the recordings without flaws.") { Required = false };
    private readonly CountOption jobs = CountOption.Jobs();

    public CorpusCheckCommand()
        : base("check", "Find clipping, silence, unknown words, and transcripts that do not fit their audio.")
    {
        Add(manifests);
        Array.ForEach<Option>([model, noModel, lexicon, output, jobs], Add);
        this.AllowOneOf(model, noModel);
        SetAction(Run);
    }

    private int Run(ParseResult arguments)
    {
        Recording[] recordings = [.. arguments.GetRequiredValue(manifests).SelectMany(Manifest.Read)];
        var speechModel = arguments.GetValue(noModel)
            ? null
            : SpeechModel.Load(Installation.ModelPath(arguments.GetValue(model) ?? "en"));
        var checker = new CorpusChecker(speechModel, arguments.GetValue(lexicon) is { } file ? LexiconFile.Read(file) : null);

        var report = TrainingDisplay.Show(observer => checker.Check(recordings, arguments.GetValue(jobs), observer));
        Console.WriteLine(string.Join('\n', CorpusText.Lines(report)));
        if (arguments.GetValue(output) is { } path)
        {
            ManifestWriter.ProtectSources([path], recordings);
            ManifestWriter.Write(path, report.Flawless);
            Console.WriteLine(CorpusText.Written(path, report.Flawless));
        }

        return report.Flaws.Count == 0 ? ExitCode.Done : ExitCode.Failed;
    }
}
