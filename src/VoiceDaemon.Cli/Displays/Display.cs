using Microsoft.Extensions.Logging;
using VoiceDaemon.Cli.Output;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service;

namespace VoiceDaemon.Cli.Displays;

/// <summary>All that a running daemon shows. It is also the log, so that log lines and results never write over each other.</summary>
internal abstract class Display(LogLevel lowestLevel) : IDisplay, ILogger, IDisposable
{
    public abstract void ShowListening(string? inputName, int sampleRate);

    public abstract void ShowAudio(ReadOnlySpan<float> samples);

    public abstract void ShowResult(RecognitionResult result, string payload);

    public abstract void Dispose();

    public bool IsEnabled(LogLevel logLevel) => logLevel >= lowestLevel;

    public void Log(LogLevel level, string message)
    {
        if (IsEnabled(level))
        {
            ShowLog(level, Printable.Line(message));
        }
    }

    void ILogger.Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
        Log(logLevel, formatter(state, exception));

    IDisposable? ILogger.BeginScope<TState>(TState state) => null;

    protected abstract void ShowLog(LogLevel level, string line);
}
