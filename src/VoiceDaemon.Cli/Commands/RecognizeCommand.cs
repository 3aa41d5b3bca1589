using System.Collections.Concurrent;
using System.CommandLine;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Cli.Output;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Echo;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Cli.Commands;

internal sealed class RecognizeCommand : Command
{
    private readonly Option<string> grammar = new("--grammar")
    {
        Description = "The commands to listen for, or a language model or a list of words.",
        HelpName = "FILE",
        Required = true,
    };

    private readonly ModelOption model = new();
    private readonly Option<bool> json = new("--json")
    {
        Description = "Print a JSON object for each utterance.",
        Arity = ArgumentArity.Zero,
    };

    private readonly Option<bool> noReject = new("--no-reject")
    {
        Description = "Take each file as one utterance, and give the best path through the grammar.",
        Arity = ArgumentArity.Zero,
    };

    private readonly SettingOption sensitivity = new("sensitivity");
    private readonly SettingOption endPause = new("end_pause");
    private readonly SettingOption channel = new("channel");
    private readonly SettingOption echoChannel = new("echo_channel");
    private readonly CountOption jobs = CountOption.Jobs();
    private readonly WeightOptions weights = new();
    private readonly Argument<string[]> audio = new("AUDIO")
    {
        Description = "WAV, FLAC, Ogg, MP3, M4A or other audio files, at any rate.",
        Arity = ArgumentArity.OneOrMore,
    };

    public RecognizeCommand()
        : base("recognize", "Recognise the commands in audio files.")
    {
        Add(grammar);
        Add(model);
        Add(json);
        Add(noReject);
        Add(sensitivity);
        Add(endPause);
        Add(channel);
        Add(echoChannel);
        Add(jobs);
        weights.AddTo(this);
        Add(audio);
        SetAction(Run);
    }

    private int Run(ParseResult arguments)
    {
        DaemonSettings settings = SettingsLoader.Override(new(), SettingOption.Given(arguments));
        RecognizerOptions options = settings.ToRecognizerOptions(reject: !arguments.GetValue(noReject));
        Grammar weighted = Grammar.Load(arguments.GetRequiredValue(grammar)).With(weights.Given(arguments));
        SpeechModel speechModel = SpeechModel.Load(Installation.ModelPath(arguments.GetValue(model) ?? weighted.Language));
        var recognizer = new Recognizer(speechModel, weighted, options);

        if (settings.Channels.Echo is not null && !EchoCanceller.IsInstalled)
        {
            Refusal.Report(EchoCanceller.Missing);
        }

        int exitCode = ExitCode.Done;
        var outcomes = InOrder(arguments.GetRequiredValue(audio), arguments.GetValue(jobs), file => Recognize(recognizer, file, settings));
        foreach (var (file, results, refusal) in outcomes)
        {
            if (refusal is not null)
            {
                Refusal.Report(refusal);
                exitCode = ExitCode.Failed;
            }

            foreach (RecognitionResult result in results)
            {
                Console.WriteLine(arguments.GetValue(json) ? AsJson(file, result) : AsText(file, result));
            }
        }

        return exitCode;
    }

    private static IEnumerable<FileOutcome> InOrder(string[] files, int jobs, Func<string, FileOutcome> recognize)
    {
        if (jobs == 1 || files.Length == 1)
        {
            return files.Select(recognize);
        }

        // Files are handed out one by one, since they differ in length. PLINQ allows no more than 512 threads.
        return Partitioner.Create(files, EnumerablePartitionerOptions.NoBuffering).AsParallel().AsOrdered()
            .WithDegreeOfParallelism(Math.Min(jobs, 512)).WithMergeOptions(ParallelMergeOptions.NotBuffered)
            .Select(recognize);
    }

    private static FileOutcome Recognize(Recognizer recognizer, string file, DaemonSettings settings)
    {
        try
        {
            using AudioFile source = AudioFile.Open(file, settings.Channels);
            return new(file, recognizer.Recognize(source), Refusal: null);
        }
        catch (Exception exception) when (Refusal.Covers(exception))
        {
            return new(file, [], exception);
        }
    }

    private static string AsJson(string file, RecognitionResult result) =>
        ResultJson.Line(writer =>
        {
            writer.WriteString("file", file);
            result.WriteProperties(writer);
        });

    private static string AsText(string file, RecognitionResult result) =>
        Printable.Line(FormattableString.Invariant($"{file} {result.Start:0.00}-{result.End:0.00} s: {ResultText.Summary(result)}"));

    private sealed record FileOutcome(string File, IReadOnlyList<RecognitionResult> Results, Exception? Refusal);
}
