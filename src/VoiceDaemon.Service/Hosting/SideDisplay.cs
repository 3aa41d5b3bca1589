using Microsoft.Extensions.Logging;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Mqtt;

namespace VoiceDaemon.Service.Hosting;

/// <summary>Lets a further microphone share the main one's display: it has no level meter, and its log lines name its site.</summary>
internal sealed class SideDisplay(Site site, IDisplay display, ILogger logger) : IDisplay, ILogger
{
    public void ShowListening(string? inputName, int sampleRate)
    {
        if (inputName is not null)
        {
            this.AlsoListening(inputName, sampleRate);
        }
    }

    public void ShowAudio(ReadOnlySpan<float> samples)
    {
    }

    public void ShowResult(RecognitionResult result, string payload) => display.ShowResult(result, payload);

    public bool IsEnabled(LogLevel logLevel) => logger.IsEnabled(logLevel);

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
        logger.Log(logLevel, eventId, state, exception, (entry, fault) => $"{site.Name}: {formatter(entry, fault)}");

    IDisposable? ILogger.BeginScope<TState>(TState state) => null;
}
