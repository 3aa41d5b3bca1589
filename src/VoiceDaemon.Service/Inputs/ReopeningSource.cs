using Microsoft.Extensions.Logging;
using VoiceDaemon.Audio;
using VoiceDaemon.Audio.Capture;
using VoiceDaemon.Service.Operations;

namespace VoiceDaemon.Service.Inputs;

/// <summary>
/// A device that is opened again whenever it fails, at one sample rate whatever comes back. While it is away, silence stands in for it
/// in real time, at least one block of it, so that the pipeline keeps turning and its reader notices the cut.
/// </summary>
internal sealed class ReopeningSource(
    Func<IAudioSource> open, Action<bool> showListening, Vitals vitals, Metrics metrics, TimeProvider time, ILogger logger) : IAudioSource
{
    public static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(2);

    private static readonly TimeSpan SilenceStep = TimeSpan.FromMilliseconds(100);

    private readonly OverflowWatch overflows = new(metrics, time, logger);
    private readonly CancellationTokenSource disposed = new();
    private Task<IAudioSource> opening = null!;
    private ResampledSource? device;
    private int silenceOwed;
    private long overflowsCounted;
    private int isReopeningAsked;

    public string Name { get; private set; } = "(no microphone yet)";

    /// <summary>The first device's, if that was there at the start.</summary>
    public int SampleRate { get; private set; } = Listening.Listener.SampleRate;

    /// <param name="mayBeAbsent">Whether to wait for a device that is missing now, instead of throwing.</param>
    public ReopeningSource Start(bool mayBeAbsent)
    {
        try
        {
            opening = Task.FromResult(OpenFlowing());
            SampleRate = opening.Result.SampleRate;
            Adopt(opening.Result);
        }
        catch (AudioException fault) when (mayBeAbsent)
        {
            opening = Lose(fault);
        }

        return this;
    }

    public TimeSpan Age => device?.Age ?? TimeSpan.Zero;

    public long Cuts => device?.Cuts ?? 0;

    public bool HasPlayback => device?.HasPlayback ?? false;

    public int Read(Span<float> samples) => Read(samples, playback: default);

    public int Read(Span<float> samples, Span<float> playback)
    {
        while (!disposed.IsCancellationRequested)
        {
            if (silenceOwed > 0)
            {
                int count = Math.Min(silenceOwed, samples.Length);
                samples[..count].Clear();
                silenceOwed -= count;
                return count;
            }

            if (device is null)
            {
                AwaitDevice();
            }
            else if (Interlocked.Exchange(ref isReopeningAsked, 0) == 1)
            {
                showListening(false);
                device.Dispose();
                (device, silenceOwed) = (null, 1);
                opening = ReopenAsync(lastCause: "", firstWait: TimeSpan.Zero);
            }
            else if (ReadDevice(device, samples, playback) is > 0 and int count)
            {
                return count;
            }
        }

        return 0;
    }

    /// <summary>Closes the device and opens it again, which may then be another. Any thread may ask.</summary>
    public void Reopen() => Volatile.Write(ref isReopeningAsked, device is null ? 0 : 1);

    public void Dispose()
    {
        disposed.Cancel();
        opening.ContinueWith(
            opened => opened.Result.Dispose(),
            CancellationToken.None,
            TaskContinuationOptions.OnlyOnRanToCompletion | TaskContinuationOptions.ExecuteSynchronously,
            TaskScheduler.Default);
    }

    private static int ReadSome(IAudioSource source, Span<float> samples, Span<float> playback = default) =>
        source.Read(samples, playback) is > 0 and int count
            ? count
            : throw new AudioException($"The microphone '{source.Name}' stopped.");

    private static string OneLine(AudioException fault) => fault.Message.Replace(":\n  ", ": ").Replace("\n  ", "; ");

    private int ReadDevice(ResampledSource current, Span<float> samples, Span<float> playback)
    {
        try
        {
            int count = ReadSome(current, samples, playback);
            if (opening.Result is Microphone { Overflows: var total })
            {
                overflows.Add(total - overflowsCounted);
                overflowsCounted = total;
            }

            return count;
        }
        catch (AudioException fault)
        {
            if (!disposed.IsCancellationRequested)
            {
                // The loss is shown first, since closing a device that has gone can take a second.
                silenceOwed = 1;
                opening = Lose(fault);
                current.Dispose();
            }

            return 0;
        }
    }

    private Task<IAudioSource> Lose(AudioException fault)
    {
        device = null;
        showListening(false);
        logger.MicrophoneLost(OneLine(fault));
        return ReopenAsync(fault.Message, RetryInterval);
    }

    private void Adopt(IAudioSource opened)
    {
        (device, Name, overflowsCounted) = (new ResampledSource(opened, SampleRate), opened.Name, 0);
        showListening(true);
    }

    // A stalled device opens without complaint, so it counts as open only once it has given a block.
    private IAudioSource OpenFlowing()
    {
        IAudioSource opened = open();
        try
        {
            ReadSome(opened, new float[Math.Max(1, opened.SampleRate / 100)]);
            return opened;
        }
        catch
        {
            opened.Dispose();
            throw;
        }
    }

    private void AwaitDevice()
    {
        if (opening.IsCompleted && !opening.IsCanceled)
        {
            vitals.IsDriverStuck = false;
            metrics.MicrophoneReopens.Add(1);
            Adopt(opening.GetAwaiter().GetResult());
            logger.MicrophoneBack(Name);
        }
        else
        {
            Task.WaitAny(Task.Delay(SilenceStep, time, disposed.Token));
            silenceOwed = (int)(SilenceStep.TotalSeconds * SampleRate);
        }
    }

    // An outage is logged once for each cause, not once for each attempt.
    private async Task<IAudioSource> ReopenAsync(string lastCause, TimeSpan firstWait)
    {
        for (TimeSpan wait = firstWait; ; wait = RetryInterval)
        {
            await Task.Delay(wait, time, disposed.Token).ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
            try
            {
                return OpenFlowing();
            }
            catch (AudioException fault)
            {
                vitals.IsDriverStuck = fault.NeedsRestart;
                if (fault.Message != lastCause)
                {
                    lastCause = fault.Message;
                    logger.MicrophoneLost(OneLine(fault));
                }
            }
        }
    }
}
