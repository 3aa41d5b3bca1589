using System.CommandLine;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Recognition.Profiling;
using VoiceDaemon.Service;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Cli.Commands;

internal sealed class BenchmarkCommand : Command
{
    private const int MumbledSeconds = 20;

    private readonly Option<string> grammar = new("--grammar")
    {
        Description = "The commands to listen for. The default is the example's.",
        HelpName = "FILE",
    };

    private readonly ModelOption model = new();
    private readonly FlagOption json = new("--json", "Print one JSON object, with the milliseconds for a second of audio.");

    private readonly Argument<string[]> audio = new("AUDIO")
    {
        Description = "Recordings of your commands. Without any, a synthetic mumble is used.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public BenchmarkCommand()
        : base("benchmark", "Measure what recognition costs on this machine.")
    {
        Add(grammar);
        Add(model);
        Add(json);
        Add(audio);
        SetAction(Run);
    }

    private static (string Key, string Label, double Milliseconds)[] Rows(StageTimes times) =>
    [
        ("resampling", $"Resampling from {StageTimes.MicrophoneRate / 1000} kHz", times.Resampling),
        ("activity", "Voice activity", times.Activity),
        ("features", "Features", times.Features),
        ("acoustics", "Acoustic model", times.Acoustics),
        ("search", "Search and confidence", times.Search),
        ("in_silence", "All, in silence", times.InSilence),
        ("in_speech", "All, in speech", times.InSpeech),
    ];

    private static IEnumerable<FormattableString> Describe(StageTimes times, double seconds)
    {
        yield return $"One of {Environment.ProcessorCount} cores, with {StageTimes.Instructions}, on {seconds:F0} s of audio.";
        yield return $"Time for a second of it:";
        foreach ((_, string label, double milliseconds) in Rows(times))
        {
            yield return $"  {label,-24}{milliseconds,8:F2} ms";
        }

        yield return $"That is {1000 / times.InSpeech:F0} times real time, or {times.InSpeech / 10:F1}% of a core for a microphone.";
    }

    private int Run(ParseResult arguments)
    {
        var engine = Engine.Load(arguments.GetValue(grammar) ?? new DaemonSettings().Grammar, arguments.GetValue(model), new());
        int rate = engine.Model.SampleRate;
        float[][] clips = arguments.GetValue(audio) is [_, ..] files
            ? [.. files.Select(file => AudioFile.ReadAll(file, rate))]
            : [Mumble.Make(rate, MumbledSeconds)];
        double seconds = clips.Sum(clip => (double)clip.Length) / rate;
        StageTimes times = seconds >= 1
            ? StageTimes.Measure(engine.Recognizer, clips)
            : throw new InvalidDataException("the audio is under a second long. Give more, or none.");

        Console.WriteLine(!arguments.GetValue(json)
            ? string.Join('\n', Describe(times, seconds).Select(FormattableString.Invariant))
            : ResultJson.Line(writer =>
            {
                writer.WriteString("instructions", StageTimes.Instructions);
                writer.WriteNumber("audio_seconds", Math.Round(seconds, 2));
                Array.ForEach(Rows(times), row => writer.WriteNumber(row.Key, Math.Round(row.Milliseconds, 4)));
            }));
        return ExitCode.Done;
    }
}
