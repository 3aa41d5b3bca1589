using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using VoiceDaemon.Cli.Output;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Training.Adaptation;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Evaluation;

namespace VoiceDaemon.Cli.Commands;

internal sealed class EvaluateCommand : Command
{
    private readonly CorpusOption corpus = new();
    private readonly ModelOption model = new();
    private readonly Option<string> grammar = new("--grammar")
    {
        Description = "What to listen for. By default, the transcripts' words in any order.",
        HelpName = "FILE",
    };

    private readonly FlagOption reject = new("--reject", "Accept or reject as the daemon does. The default with --grammar.");
    private readonly FlagOption noReject = new("--no-reject", "Take the best path through each recording. The default without --grammar.");
    private readonly SettingOption sensitivity = new("sensitivity");
    private readonly SettingOption endPause = new("end_pause");
    private readonly Option<string> noise = new("--noise")
    {
        Description = "Mix in white, pink or babble noise, an audio file, or a folder of them.",
        HelpName = "NOISE",
    };

    private readonly Option<double> snr = new("--snr")
    {
        Description = "Decibels by which the speech is louder than the noise.",
        HelpName = "DB",
        DefaultValueFactory = _ => new EvaluationOptions().SignalToNoise,
    };

    private readonly Option<string> room = new("--room") { Description = "An impulse response to play the speech in.", HelpName = "FILE" };
    private readonly FlagOption stream = new("--stream", "Play all the recordings as one, 2 to 4 s apart, while the noise goes on.");
    private readonly FlagOption intents =
        new("--intents", "Also score intents and slots, by the manifest's columns of those names if any.");
    private readonly FlagOption adapt = new("--adapt", "Fit the model to what it hears each speaker say, and listen again.");
    private readonly WeightOptions weights = new();
    private readonly CountOption seed = new("--seed", "Picks each recording's excerpt of noise.", 1);
    private readonly CountOption jobs = CountOption.Jobs();
    private readonly FlagOption json = new("--json", "Print one JSON object, with every recording's result, in place of the table.");
    private readonly OutputOption trn = new("FOLDER", "Also write ref.trn and hyp.trn for sclite.", "--trn") { Required = false };

    public EvaluateCommand()
        : base("evaluate", "Measure a model's errors on transcribed recordings.")
    {
        Array.ForEach<Option>([corpus, model, grammar, reject, noReject, sensitivity, endPause, intents], Add);
        Array.ForEach<Option>([noise, snr, room, stream, adapt, seed, jobs, json, trn], Add);
        weights.AddTo(this);
        Array.ForEach<Option>([noise, room, stream], option => this.AllowOneOf(option, adapt));
        Array.ForEach<Option>([reject, sensitivity, endPause, stream], option => this.AllowOneOf(option, noReject));
        this.AllowOnlyWith(intents, grammar);
        this.AllowOnlyWith(snr, noise);
        snr.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && !IsRatio(token.Value))
            {
                result.AddError("--snr must be a number from -100 to 100, such as 7.5.");
            }
        });
        SetAction(Run);
    }

    private static bool IsRatio(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double decibels) && Math.Abs(decibels) <= 100;

    private int Run(ParseResult arguments)
    {
        var recordings = corpus.Read(arguments);
        Grammar? given = arguments.GetValue(grammar) is { } path ? Grammar.Load(path) : null;
        var speechModel = SpeechModel.Load(Installation.ModelPath(arguments.GetValue(model) ?? given?.Language ?? "en"));
        var options = new EvaluationOptions
        {
            Recognizer = RecognizerOptionsOf(arguments),
            Noise = arguments.GetValue(noise) is { } name ? Noise.Load(name, recordings) : null,
            SignalToNoise = arguments.GetValue(snr),
            Room = arguments.GetValue(room) is { } response ? ImpulseResponse.Load(response) : null,
            ScoresIntents = arguments.GetValue(intents),
            Seed = arguments.GetValue(seed),
            Threads = arguments.GetValue(jobs),
        };
        var sentences = given ?? Grammar.FromWords(SpokenWords.Sentences(recordings), speechModel.Language);
        sentences = sentences.With(weights.Given(arguments));
        var report = TrainingDisplay.Show(observer => arguments.GetValue(stream)
            ? StreamEvaluator.Evaluate(speechModel, sentences, recordings, options, observer)
            : new EvaluationReport(arguments.GetValue(adapt)
                ? SelfAdaptation.Evaluate(speechModel, sentences, recordings, options, observer)
                : Evaluator.Evaluate(speechModel, sentences, recordings, options, observer)));
        var results = report.Results;
        if (results.Count == 0)
        {
            throw new InvalidDataException("None of the recordings can be read, for the reasons above.");
        }

        int skipped = recordings.Count - results.Count;
        Console.WriteLine(arguments.GetValue(json)
            ? ResultJson.Line(writer => WriteJson(writer, options, skipped, report))
            : string.Join('\n', EvaluationText.Lines(report)));
        if (arguments.GetValue(trn) is { } folder)
        {
            TrnFiles.Write(folder, results);
        }

        return skipped == 0 ? ExitCode.Done : ExitCode.Failed;
    }

    private RecognizerOptions RecognizerOptionsOf(ParseResult arguments)
    {
        bool rejects = !arguments.GetValue(noReject) && Array.Exists<Option>(
            [reject, grammar, sensitivity, endPause, stream], arguments.CommandResult.Has);
        return SettingsLoader.Override(new(), SettingOption.Given(arguments)).ToRecognizerOptions(rejects);
    }

    private static void WriteJson(Utf8JsonWriter writer, EvaluationOptions options, int skipped, EvaluationReport report)
    {
        writer.WriteNumber("version", EvaluationJson.Version);
        writer.WriteBoolean("reject", options.Recognizer.Reject);
        if (options.Noise is { } mixed)
        {
            writer.WriteString("noise", mixed.Name);
            writer.WriteNumber("snr", options.SignalToNoise);
            writer.WriteNumber("seed", options.Seed);
        }

        if (options.Room is { } response)
        {
            writer.WriteString("room", response.Name);
        }

        writer.WriteNumber("skipped", skipped);
        report.WriteProperties(writer);
    }
}
