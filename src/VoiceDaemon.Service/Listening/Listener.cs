using System.Reactive;
using System.Reactive.Linq;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Audio;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Recognition.Echo;
using VoiceDaemon.Service.Inputs;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Operations;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Listening;

/// <summary>Runs a site's pipeline, until its input ends or the host stops.</summary>
internal sealed class Listener(
    DaemonSettings settings,
    SiteInput input,
    Timeline timeline,
    PlaybackSignal playback,
    Recorder recorder,
    ISiteDecoder decoder,
    SiteSession session,
    Bus bus,
    Metrics metrics,
    IDisplay display,
    ILogger<Listener> logger) : BackgroundService
{
    /// <summary>Hertz. The highest rate of any model, so that all before the model stays the same when it changes.</summary>
    public const int SampleRate = EchoCanceller.SampleRate;

    private float[] silence = [];
    private bool hasPlayed;

    /// <summary>Opens the input first, so that neither systemd nor the broker is told "ready" by a daemon that is deaf.</summary>
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        int sampleRate = await Task.Run(input.Open, cancellationToken);
        if (settings.IsMain)
        {
            display.ShowListening(input.IsListening ? input.Name : null, sampleRate);
        }
        else if (input.IsListening)
        {
            logger.AlsoListening(input.Name, sampleRate);
        }

        await base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // A recording can wait for the broker. A microphone cannot.
        Task firstAttempt = GoOnlineAsync();
        await (input.IsEndless ? Task.CompletedTask : firstAttempt).WaitAsync(stoppingToken);
        await Listen().RunToEndAsync(stoppingToken);
        bus.ExpectsDelivery = true;
        await decoder.DrainAsync().WaitAsync(stoppingToken);
        await session.PostAsync(new InputEnded());
    }

    // Only a file is known to end where its maker meant it to.
    private IObservable<Unit> Listen() => input.Read().OnOwnThread().InRuns(
        beginsRun: block => block.FollowsCut || decoder.NeedsNewRun,
        endsWhole: settings.Input.Kind == AudioInputKind.File,
        (blocks, first, isCutOff) =>
        {
            var echo = new EchoResidue();
            return decoder.Decode(new(Prepare(blocks, first.SampleRate, echo), timeline.Seconds, isCutOff, echo));
        });

    private IObservable<ReadOnlyMemory<float>> Prepare(IObservable<InputBlock> blocks, int sampleRate, EchoResidue echo) => blocks
        .Do(Note)
        .Select(block => new AudioBlock(block.Samples, block.Playback))
        .Resample(sampleRate, SampleRate)
        .Select(AddPlayback)
        .CancelEcho(echo)
        .Select(SilenceIfDeaf)
        .Do(recorder.Keep);

    private AudioBlock AddPlayback(AudioBlock block)
    {
        block = settings.CancelsEcho ? playback.Accompany(block, timeline.Latest) : new(block.Samples);
        if (!hasPlayed && (hasPlayed = !block.Playback.IsEmpty) && !EchoCanceller.IsInstalled)
        {
            logger.EchoUncancelled(EchoCanceller.Missing);
        }

        return block;
    }

    /// <summary>The stream's time goes on, and an open utterance ends.</summary>
    private ReadOnlyMemory<float> SilenceIfDeaf(ReadOnlyMemory<float> samples) => session.State.IsDeaf
        ? (silence = silence.Length < samples.Length ? new float[samples.Length] : silence).AsMemory(0, samples.Length)
        : samples;

    private void Note(InputBlock block)
    {
        timeline.Add(block);
        metrics.AudioSeconds.Add(block.Seconds);
        if (settings.IsMain)
        {
            display.ShowAudio(block.Samples.Span);
        }
    }

    private async Task GoOnlineAsync()
    {
        await decoder.Ready;
        await bus.GoOnlineAsync();
    }
}
