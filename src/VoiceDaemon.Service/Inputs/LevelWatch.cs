using Microsoft.Extensions.Logging;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Operations;

namespace VoiceDaemon.Service.Inputs;

/// <summary>Notices an input that clips or is dead, a second of audio at a time.</summary>
internal sealed class LevelWatch(int sampleRate, Vitals vitals, Metrics metrics, TimeProvider time, ILogger logger)
{
    public const int DeadSeconds = 10;

    // So that a check once a minute cannot miss it.
    public const int ClippingMemorySeconds = 60;

    // A noise gate makes silence after each sentence, and a loud room clips all day: each is worth a line in ten minutes at most.
    private readonly RateLimit deadWarnings = new(perSecond: 1.0 / 600, burst: 1, time);
    private readonly RateLimit clippingWarnings = new(perSecond: 1.0 / 600, burst: 1, time);
    private Extremes second = new();
    private long flatSeconds;
    private long secondsSinceClipping = ClippingMemorySeconds;
    private bool isDeathLogged;

    public void Observe(ReadOnlySpan<float> samples)
    {
        second.Add(samples);
        if (second.Count < sampleRate)
        {
            return;
        }

        flatSeconds = second.IsFlat ? flatSeconds + 1 : 0;
        secondsSinceClipping = second.IsClipping ? 0 : secondsSinceClipping + 1;
        metrics.ClippedSamples.Add(second.Clipped);
        vitals.IsInputDead = flatSeconds >= DeadSeconds;
        vitals.IsClipping = secondsSinceClipping < ClippingMemorySeconds;
        second = new();
        Report();
    }

    private void Report()
    {
        if (secondsSinceClipping == 0 && clippingWarnings.TryTake())
        {
            logger.InputClips();
        }

        if (vitals.IsInputDead && !isDeathLogged && deadWarnings.TryTake())
        {
            isDeathLogged = true;
            logger.InputDead(flatSeconds);
        }
        else if (!vitals.IsInputDead && isDeathLogged)
        {
            isDeathLogged = false;
            logger.InputAlive();
        }
    }
}
