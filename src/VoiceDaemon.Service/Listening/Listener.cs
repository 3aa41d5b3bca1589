using System.Reactive.Linq;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Actions;
using VoiceDaemon.Service.Dialogue;
using VoiceDaemon.Service.Inputs;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Operations;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Listening;

/// <summary>Turns the input into results, and hands them to the publisher.</summary>
internal sealed class Listener(
    DaemonSettings settings,
    InputOpener inputs,
    Conversation conversation,
    ActionSender actions,
    Announcer announcer,
    Bus bus,
    Metrics metrics,
    IDisplay display,
    Tap tap,
    IHostApplicationLifetime lifetime,
    TimeProvider time,
    ILogger logger) : InputService(inputs, display, lifetime)
{
    /// <summary>Treats a result from elsewhere as if it had been heard.</summary>
    public void Obey(RecognitionResult result) => conversation.Process(result, Publish);

    protected override Task GoOnlineAsync() => bus.GoOnlineAsync();

    protected override async Task ListenAsync(IObservable<ReadOnlyMemory<float>> samples, CancellationToken stopping)
    {
        await using Recorder? recorder = OpenRecorder();
        await Listen(samples, recorder).Do(Publish).RunToEndAsync(stopping);
    }

    private IObservable<Outcome> Listen(IObservable<ReadOnlyMemory<float>> samples, Recorder? recorder) =>
        samples
            .Do(Show)
            .Silence(conversation.Gate)
            .Do(block => recorder?.Keep(block))
            .WithEachModel(() => conversation.Recognizer, Recognize)
            .Where(result => IsListening && IsMeant(result))
            .Do(metrics.RecordLatency)
            .Do(result => recorder?.Save(result))
            .Converse(conversation);

    private IObservable<RecognitionResult> Recognize(IObservable<ReadOnlyMemory<float>> samples, Func<Recognizer> active)
    {
        var stream = tap.Stream = new RecognitionStream(active);
        return samples
            .Through(() => stream.ToFeatures(SampleRate))
            .Do(_ => Doze.Rouse())
            .Through(() => stream.FromFeatures);
    }

    private bool IsMeant(RecognitionResult result) => !conversation.Gate.WasHeldSince(result.Start)
        || conversation.Recognizer.Grammar.Intents.GetValueOrDefault(result.Intent ?? "") is { IsUrgent: true };

    private void Show(ReadOnlyMemory<float> block)
    {
        if (tap.IsWatched && !conversation.Gate.IsShut)
        {
            // In batches, a level meter would jerk.
            Doze.Rouse();
            tap.Offer(block);
        }
    }

    private Recorder? OpenRecorder()
    {
        if (settings.RecordDirectory is not { } path)
        {
            return null;
        }

        logger.Recording(path);
        return new Recorder(new RecordingFolder(path), SampleRate, settings.MaximumUtterance, time, logger);
    }

    private void Publish(Outcome outcome)
    {
        if (outcome.Intent is { } intent)
        {
            actions.Send(intent, outcome.Result);
        }

        announcer.Announce(outcome.Result);
    }
}
