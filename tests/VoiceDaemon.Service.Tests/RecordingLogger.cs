using Microsoft.Extensions.Logging;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Service.Tests;

internal sealed class RecordingLogger : ILogger
{
    public Transcript<string> Lines { get; } = new();

    public ILoggerProvider Provider => new Source(this);

    public Task<string> WaitForAsync(string text, int occurrence = 1) => Lines.WaitForAsync(line => line.Contains(text), occurrence);

    public ILogger<T> For<T>() => new LoggerFactory([Provider]).CreateLogger<T>();

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
        Lines.Add(formatter(state, exception));

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Information;

    IDisposable? ILogger.BeginScope<TState>(TState state) => null;

    private sealed class Source(ILogger logger) : ILoggerProvider
    {
        public ILogger CreateLogger(string categoryName) => logger;

        public void Dispose()
        {
        }
    }
}
