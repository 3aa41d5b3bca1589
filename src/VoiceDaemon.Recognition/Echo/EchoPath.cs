using static VoiceDaemon.Recognition.Echo.EchoCanceller;

namespace VoiceDaemon.Recognition.Echo;

/// <summary>The way from the loudspeaker to the microphone: a delay, which drifts and may jump, and then an adaptive filter.</summary>
internal sealed class EchoPath(EchoResidue residue) : IDisposable
{
    /// <summary>From the last sound that is played to the end of its latest possible echo.</summary>
    public const int LongestFrames = (DelayFinder.LongestDelay + Tail) / FrameLength;

    private const int Tail = 20 * FrameLength;

    // Samples of the filter that lie before the strongest echo, for weaker ones that come sooner.
    private const int Lead = FrameLength;

    // Samples by which the delay may differ from what drift explains.
    private const int Jump = 24;

    // Frames between searches for the delay: until its echo has been found in a new sound, and otherwise.
    private const int EagerInterval = 8;
    private const int UsualInterval = 48;

    // The frames that led to finding a delay also train the filter, several times over, so that it starts well.
    private const int PastFrames = DelayFinder.MicrophoneLength / FrameLength;
    private const int Rehearsals = 3;

    private readonly SampleHistory microphone = new(DelayFinder.MicrophoneLength);
    private readonly SampleHistory playback = new(DelayFinder.PlaybackLength + FrameLength);
    private readonly DelayFinder finder = new();
    private readonly ClockDrift drift = new();
    private readonly SpeexFilter? filter = SpeexFilter.IsInstalled ? new(SampleRate, FrameLength, Tail) : null;
    private readonly float[] aligned = new float[FrameLength];
    private readonly float[] cleaned = new float[FrameLength];
    private double alignment;
    private int eagerFrames;
    private int untilSearch;

    /// <summary>Samples, or null while no echo has been found.</summary>
    public double? Delay { get; private set; }

    /// <summary>Something plays after a silence.</summary>
    public void Resume()
    {
        microphone.Clear();
        playback.Clear();
        drift.Restart();
        (eagerFrames, untilSearch) = (2 * LongestFrames, EagerInterval);
    }

    /// <returns>A frame that is valid until the next call.</returns>
    public ReadOnlySpan<float> Cancel(long frame, ReadOnlySpan<float> heard, ReadOnlySpan<float> played)
    {
        microphone.Add(heard);
        playback.Add(played);
        eagerFrames = Math.Max(0, eagerFrames - 1);
        if (--untilSearch == 0)
        {
            Search(frame);
            untilSearch = eagerFrames > 0 ? EagerInterval : UsualInterval;
        }

        if (Delay is null)
        {
            return heard;
        }

        double gained = drift.Rate * FrameLength;
        (Delay, alignment) = (Math.Clamp(Delay.Value + gained, 0, DelayFinder.LongestDelay), alignment + gained);
        alignment = Math.Clamp(alignment, 0, Delay.Value);
        Filter(framesAgo: 0);
        residue.Add(frame, heard, cleaned, aligned, isCancelled: filter is not null);
        return cleaned;
    }

    public void Dispose() => filter?.Dispose();

    private void Search(long frame)
    {
        if (finder.Find(microphone.Latest, playback.Latest, Delay) is not { } found)
        {
            return;
        }

        if (Delay is { } known && Math.Abs(found - known) <= Jump)
        {
            drift.Add(frame * FrameLength, found);
        }
        else
        {
            // After a jump the filter still fits, if it is moved by as much.
            alignment =
                Math.Max(0, Delay is null || alignment == 0 ? Math.Round(found - Lead) : alignment + Math.Round(found - Delay.Value));
            drift.Restart();
            Rehearse(frame);
        }

        (Delay, eagerFrames) = (found, 0);
    }

    private void Rehearse(long frame)
    {
        for (int round = 0; round < Rehearsals; round++)
        {
            for (int framesAgo = PastFrames - 1; framesAgo > 0; framesAgo--)
            {
                Filter(framesAgo);
                if (round == 0)
                {
                    residue.Miss(frame - framesAgo, Past(framesAgo), aligned);
                }
            }
        }
    }

    private void Filter(int framesAgo)
    {
        playback.Read(alignment + framesAgo * FrameLength, aligned);
        Past(framesAgo).CopyTo(cleaned);
        filter?.Cancel(Past(framesAgo), aligned, cleaned);
    }

    private ReadOnlySpan<float> Past(int framesAgo) => microphone.Latest[^((framesAgo + 1) * FrameLength)..][..FrameLength];
}
