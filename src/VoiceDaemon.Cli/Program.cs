using System.CommandLine;
using System.Runtime.InteropServices;
using VoiceDaemon.Cli;
using VoiceDaemon.Cli.Commands;

// A reload that is asked for while a daemon starts must not end it. Once its host is up, that answers the signal.
using var earlyHangUp = args is ["run" or "satellite" or "worker", ..]
    ? PosixSignalRegistration.Create(PosixSignal.SIGHUP, context => context.Cancel = true)
    : null;

var voiced = new RootCommand("Offline voice control: hears spoken commands and publishes them on MQTT.")
{
    new RunCommand(),
    new SatelliteCommand(),
    new WorkerCommand(),
    new RecognizeCommand(),
    new TestCommand(),
    new HistoryCommand(),
    new GrammarCommand(),
    new LanguageCommand(),
    new PronounceCommand(),
    new TrainCommand(),
    new AdaptCommand(),
    new EvaluateCommand(),
    new ExperimentCommand(),
    new NGramCommand(),
    new CorpusCommand(),
    new AlignCommand(),
    new DevicesCommand(),
    new DoctorCommand(),
    new BenchmarkCommand(),
    new CompletionCommand(),
    new ManualCommand(),
};
return await Invocation.RunAsync(voiced, args);
