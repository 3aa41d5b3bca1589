using System.Reactive.Linq;
using Microsoft.Extensions.Hosting;
using VoiceDaemon.Audio;
using VoiceDaemon.Service.Inputs;

namespace VoiceDaemon.Service.Listening;

/// <summary>Runs a pipeline on the input, until the input ends or the host stops.</summary>
internal abstract class InputService(InputOpener inputs, IDisplay display, IHostApplicationLifetime lifetime) : BackgroundService
{
    /// <summary>Hertz. The highest rate of any model, so that all before the model stays the same when it changes.</summary>
    public const int SampleRate = 16000;

    private IAudioSource? input;

    /// <summary>Whether a file or a stream was heard to its end.</summary>
    public bool ReachedEnd { get; private set; }

    protected Doze Doze => inputs.Doze;

    protected bool IsListening => inputs.IsListening;

    /// <summary>Opens the input first, so that neither systemd nor the broker is told "ready" by a daemon that is deaf.</summary>
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        input = await Task.Run(inputs.Open, cancellationToken).WaitAsync(cancellationToken);
        display.ShowListening(inputs.IsListening ? input.Name : null, input.SampleRate);
        await base.StartAsync(CancellationToken.None);
    }

    /// <returns>A task that ends when the first attempt to connect has succeeded or failed.</returns>
    protected abstract Task GoOnlineAsync();

    protected abstract Task ListenAsync(IObservable<ReadOnlyMemory<float>> samples, CancellationToken stopping);

    protected sealed override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // A recording can wait for the broker. A microphone cannot.
        Task firstAttempt = GoOnlineAsync();
        if (!inputs.IsLive)
        {
            await firstAttempt.WaitAsync(stoppingToken);
        }

        var blocks = input!.Blocks(inputs.DozesByItself ? null : Doze);
        var samples = blocks.Do(block => display.ShowAudio(block.Span)).Resample(input!.SampleRate, SampleRate);
        await ListenAsync(samples, stoppingToken);
        ReachedEnd = true;
        lifetime.StopApplication();
    }
}
