using System.CommandLine;
using VoiceDaemon.Cli.Output;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Training.Timing;

namespace VoiceDaemon.Cli.Commands;

internal sealed class AlignCommand : Command
{
    private readonly CorpusOption corpus = new();
    private readonly ModelOption model = new();
    private readonly OutputOption output = new("FOLDER", "Where to write words.ctm, phones.ctm and a TextGrid for each recording.");
    private readonly CountOption jobs = CountOption.Jobs();

    public AlignCommand()
        : base("align", "Find when each word and phone of a transcript was said.")
    {
        Array.ForEach<Option>([corpus, model, output, jobs], Add);
        SetAction(Run);
    }

    private int Run(ParseResult arguments)
    {
        var recordings = corpus.Read(arguments);
        var speechModel = SpeechModel.Load(Installation.ModelPath(arguments.GetValue(model) ?? "en"));
        string folder = arguments.GetRequiredValue(output);
        Directory.CreateDirectory(folder);

        var aligner = new ForcedAligner(speechModel);
        var aligned = TrainingDisplay.Show(observer => aligner.Align(recordings, arguments.GetValue(jobs), observer).ToArray());
        if (aligned.Length == 0)
        {
            throw new InvalidDataException("None of the recordings can be aligned, for the reasons above.");
        }

        TimeFiles.Write(folder, aligned);
        Console.WriteLine(Printable.Line($"{folder}: {CorpusText.Count(aligned.Length, "recording")} aligned"));
        return aligned.Length == recordings.Count ? ExitCode.Done : ExitCode.Failed;
    }
}
