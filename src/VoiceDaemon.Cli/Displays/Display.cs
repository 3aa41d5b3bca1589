using Microsoft.Extensions.Logging;
using VoiceDaemon.Cli.Output;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service;
using VoiceDaemon.Service.Mqtt;

namespace VoiceDaemon.Cli.Displays;

/// <summary>All that a running daemon shows. It is also the log, so that log lines and results never write over each other.</summary>
internal abstract class Display(LogLevel lowestLevel) : IDisplay, ILogger, ILoggerProvider, ISupportExternalScope
{
    private IExternalScopeProvider? scopes;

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

    ILogger ILoggerProvider.CreateLogger(string categoryName) => this;

    void ISupportExternalScope.SetScopeProvider(IExternalScopeProvider scopeProvider) => scopes = scopeProvider;

    /// <summary>The lines of an extra microphone begin with its site.</summary>
    void ILogger.Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        string line = formatter(state, exception);
        scopes?.ForEachScope((scope, _) => line = scope is Site site ? $"{site.Name}: {line}" : line, line);
        Log(logLevel, line);
    }

    IDisposable? ILogger.BeginScope<TState>(TState state) => scopes?.Push(state);

    protected abstract void ShowLog(LogLevel level, string line);
}
