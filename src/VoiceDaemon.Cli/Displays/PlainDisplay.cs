using Microsoft.Extensions.Logging;
using VoiceDaemon.Cli.Output;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Cli.Displays;

/// <summary>For pipes, files and the journal: log lines on standard error, and each command as a JSON line on standard output.</summary>
internal sealed class PlainDisplay(LogLevel lowestLevel, TimeProvider time) : Display(lowestLevel)
{
    private readonly WriterThread writer = new();
    private readonly bool isJournal = Environment.GetEnvironmentVariable("JOURNAL_STREAM") is not null
        && Environment.GetEnvironmentVariable("SYSTEMD_EXEC_PID") == FormattableString.Invariant($"{Environment.ProcessId}");

    public override void ShowListening(string? inputName, int sampleRate)
    {
        if (inputName is not null)
        {
            Log(LogLevel.Information, FormattableString.Invariant($"Listening to {inputName} at {sampleRate} Hz."));
        }
    }

    public override void ShowAudio(ReadOnlySpan<float> samples)
    {
    }

    public override void ShowResult(RecognitionResult result, string payload)
    {
        // A room with a radio in it would fill the log with rejections.
        Log(result.Accepted || result.IsWakePhrase ? LogLevel.Information : LogLevel.Debug, ResultText.Summary(result));
        if (result.Accepted)
        {
            writer.Post(() => Console.WriteLine(payload));
        }
    }

    public override void Dispose() => writer.Dispose();

    protected override void ShowLog(LogLevel level, string line)
    {
        // The journal adds the time itself, and reads a syslog priority from the start of the line: see sd-daemon(3).
        (int priority, string name) = level switch
        {
            >= LogLevel.Error => (3, "error"),
            LogLevel.Warning => (4, "warning"),
            LogLevel.Information => (6, "info"),
            _ => (7, "debug"),
        };
        string entry = isJournal
            ? FormattableString.Invariant($"<{priority}>{line}")
            : FormattableString.Invariant($"{time.GetUtcNow():yyyy-MM-dd'T'HH:mm:ss.fff'Z'} {name}: {line}");
        writer.Post(() => Console.Error.WriteLine(entry));
    }
}
