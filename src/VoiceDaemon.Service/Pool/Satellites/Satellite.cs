using System.Reactive.Linq;
using Microsoft.Extensions.Hosting;
using VoiceDaemon.Features.Coding;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Inputs;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Operations;
using VoiceDaemon.Service.Pool.Protocol;

namespace VoiceDaemon.Service.Pool.Satellites;

/// <summary>Turns the input into frames for a worker, and publishes what that makes of them. It has no model and no grammar.</summary>
internal sealed class Satellite(
    InputOpener inputs,
    RemoteConversation conversation,
    PoolLink link,
    Announcer announcer,
    Bus bus,
    Metrics metrics,
    IDisplay display,
    IHostApplicationLifetime lifetime) : InputService(inputs, display, lifetime)
{
    protected override async Task GoOnlineAsync()
    {
        await link.FirstAttempt;
        await bus.GoOnlineAsync();
    }

    protected override async Task ListenAsync(IObservable<ReadOnlyMemory<float>> samples, CancellationToken stopping)
    {
        using IDisposable publishing = conversation.Verdicts.Subscribe(Publish);
        await samples
            .Silence(conversation.Gate)
            .Through(() => RecognitionStream.ToFeatures(SampleRate, FrameCodec.FrontEnd, () => conversation.LongestPause))
            .Do(_ => Doze.Rouse())
            .Through(() => new Packer())
            .Do(Send)
            .RunToEndAsync(stopping);
        await conversation.DrainAsync().WaitAsync(stopping);
    }

    private void Send(Parcel parcel)
    {
        if (IsListening)
        {
            conversation.Hear(parcel);
        }
        else
        {
            conversation.Forget();
        }
    }

    private void Publish(Verdict verdict)
    {
        var result = verdict.Result with { Id = verdict.Id ?? verdict.Result.Id };
        foreach (Message action in verdict.Actions)
        {
            bus.Post(action with { Id = result.Id });
        }

        metrics.RecordLatency(result);
        announcer.Announce(result);
    }
}
