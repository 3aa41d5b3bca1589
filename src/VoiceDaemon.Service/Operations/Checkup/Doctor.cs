using Microsoft.Extensions.Options;
using MQTTnet;
using MQTTnet.Formatter;
using VoiceDaemon.Audio;
using VoiceDaemon.Audio.Channels;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service.Inputs;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Operations.Checkup;

/// <summary>Tries each thing that the daemon needs, whatever became of the others. It publishes nothing, and stores no audio.</summary>
/// <param name="report">Gets each finding as it is made.</param>
public sealed class Doctor(DaemonSettings settings, TimeProvider time, Action<Finding> report)
{
    public const int ListeningSeconds = 5;

    private static readonly TimeSpan AnswerTime = TimeSpan.FromSeconds(10);

    /// <param name="askToSpeak">Called once a microphone is open.</param>
    public void CheckInput(Action askToSpeak) => Try("microphone", () =>
    {
        if (settings.Input.Kind == AudioInputKind.Browser)
        {
            return [new("microphone", Verdict.Fine, "The input is a browser's. The console shows its level.")];
        }

        using IAudioSource input = SiteInput.OpenOnce(settings);
        if (settings.Input.Kind == AudioInputKind.Microphone)
        {
            askToSpeak();
        }

        ChannelCheck? channels = input is IMultichannelSource { Channels: > 1 } several ? new(several, ListeningSeconds) : null;
        float[] samples = new float[ListeningSeconds * input.SampleRate];
        int length = 0;
        while (length < samples.Length && input.Read(samples.AsSpan(length)) is > 0 and int count)
        {
            length += count;
        }

        report(new("microphone", Verdict.Fine, $"{input.Name} at {input.SampleRate} Hz."));
        return [.. channels?.Judge() ?? [], .. SoundCheck.Judge(samples[..length], input.SampleRate)];
    });

    /// <summary>Plays a sound for some seconds, so ask first.</summary>
    public void CheckEcho() => Try("echo", () => [EchoCheck.Measure(settings, time)]);

    public void CheckModelAndGrammar()
    {
        Grammar? grammar = null;
        SpeechModel? model = null;
        Try("grammar", () =>
        {
            grammar = Grammar.Load(settings.Grammar);
            return [];
        });
        Try("model", () =>
        {
            string path = Installation.ModelPath(settings.Model ?? grammar?.Language ?? "en");
            model = SpeechModel.Load(path);
            return [new("model", Verdict.Fine, $"{path}, for the language '{model.Language}'.")];
        });
        if (grammar is not null)
        {
            Try("grammar", () => [Judge(grammar, model)]);
        }
    }

    public async Task CheckBrokerAsync()
    {
        try
        {
            using Credentials credentials = Credentials.Load(settings);
            report(settings.Broker is null ? await TryEmbeddedAsync() : await TryConnectingAsync());
        }
        catch (Exception exception) when (IsRefusal(exception))
        {
            report(new("broker", Verdict.Failed, exception.Message));
        }
    }

    private static bool IsRefusal(Exception exception) =>
        exception is IOException or InvalidDataException or FormatException or UnauthorizedAccessException;

    private Finding Judge(Grammar grammar, SpeechModel? model)
    {
        string fact = $"{settings.Grammar}, with {grammar.Intents.Count} {(grammar.Intents.Count == 1 ? "intent" : "intents")}.";
        if (model is null)
        {
            return new("grammar", Verdict.Warning, $"{fact} Its words cannot be checked until the model is put right.");
        }

        var review = GrammarReport.Create(grammar, model.Pronouncer, sampleCount: 0);
        if (review.Faults is [var fault, ..])
        {
            return new("grammar", Verdict.Failed, $"{fault}");
        }

        // Compiling is the daemon's last step that can refuse a grammar.
        _ = new Recognizer(model, grammar, settings.ToRecognizerOptions());
        return review.Warnings is [var warning, ..]
            ? new("grammar", Verdict.Warning, $"{warning}\nSee 'voiced grammar check' for all warnings ({review.Warnings.Count}).")
            : new("grammar", Verdict.Fine, fact);
    }

    private async Task<Finding> TryEmbeddedAsync()
    {
        using var broker = new EmbeddedBroker(Options.Create(settings), time);
        try
        {
            await broker.StartAsync(CancellationToken.None);
        }
        catch (IOException exception)
        {
            // A broker on the port may well be the one in a daemon that is running.
            return (await TryConnectingAsync()).Verdict == Verdict.Fine
                ? new("broker", Verdict.Warning, $"A broker already answers at {settings.Destination}. "
                    + $"Unless it belongs to a running voiced, set broker to {settings.Destination}.")
                : new("broker", Verdict.Failed, exception.Message);
        }

        await broker.StopAsync(CancellationToken.None);
        return new("broker", Verdict.Fine, $"The embedded broker can listen on {settings.EmbeddedAddress}:{settings.EmbeddedPort}.");
    }

    private async Task<Finding> TryConnectingAsync()
    {
        using var deadline = new CancellationTokenSource(AnswerTime, time);
        try
        {
            using IMqttClient client = await new Connector(settings, leavesWill: false).ConnectAsync(deadline.Token);
            string version = client.Options.ProtocolVersion == MqttProtocolVersion.V500 ? "5" : "3.1.1";
            await client.DisconnectAsync(new MqttClientDisconnectOptions(), deadline.Token);
            return new("broker", Verdict.Fine, $"{settings.Destination} accepts the daemon, with MQTT {version}.");
        }
        catch (Exception exception)
        {
            var fault = BrokerException.From(exception);
            return new("broker", Verdict.Failed, $"No connection to {settings.Destination} ({fault.Message}): {fault.Remedy}.");
        }
    }

    private void Try(string subject, Func<IEnumerable<Finding>> check)
    {
        try
        {
            foreach (Finding finding in check())
            {
                report(finding);
            }
        }
        catch (Exception exception) when (IsRefusal(exception))
        {
            report(new(subject, Verdict.Failed, exception.Message));
        }
    }
}
