using System.IO.Pipelines;
using VoiceDaemon.Service.LiveGrammar;

namespace VoiceDaemon.Service.Integrations.Wyoming;

/// <summary>One client's connection, over which it may make any number of requests.</summary>
internal sealed class WyomingSession(IDuplexPipe connection, ActiveGrammar grammars, string language, TimeProvider time)
{
    private PcmFormat? announced;
    private Transcription? transcription;

    /// <summary>Answers until the client hangs up.</summary>
    /// <exception cref="InvalidDataException">The client broke the protocol.</exception>
    /// <exception cref="OperationCanceledException">The daemon is stopping, or the client took too long.</exception>
    public async Task RunAsync(CancellationToken stop)
    {
        var events = new EventReader(connection.Input);
        while (true)
        {
            using var timeout = new CancellationTokenSource(WyomingLimits.Timeout, time);
            using CancellationTokenRegistration stopping = stop.Register(timeout.Cancel);
            if (await events.ReadAsync(timeout.Token) is not { } request)
            {
                return;
            }

            timeout.CancelAfter(WyomingLimits.Timeout);
            if (await AnswerAsync(request, timeout.Token) is { } reply)
            {
                await connection.Output.WriteAsync(reply, timeout.Token);
            }
        }
    }

    /// <summary>Other events need no answer, <c>transcribe</c> among them: there is only one model to choose.</summary>
    private async Task<byte[]?> AnswerAsync(WyomingEvent request, CancellationToken stop)
    {
        switch (request.Type)
        {
            case "describe":
                return Replies.Info(language);
            case "ping":
                return Replies.Pong(request.Data.GetValueOrDefault("text"));
            case "audio-start":
                (announced, transcription) = (PcmFormat.Of(request, null), null);
                return null;
            case "audio-chunk":
                var format = PcmFormat.Of(request, transcription?.Format ?? announced);
                transcription ??= new Transcription(grammars.Recognizer, format);
                await (format == transcription.Format
                    ? transcription.AddAsync(request.Payload, stop)
                    : throw new InvalidDataException("the audio's format changed before audio-stop"));
                return null;
            case "audio-stop":
                string text = transcription?.Finish() ?? "";
                (announced, transcription) = (null, null);
                return Replies.Transcript(text, language);
            default:
                return null;
        }
    }
}
