using VoiceDaemon.Recognition.Confidence;

namespace VoiceDaemon.Recognition.Echo;

/// <summary>
/// Remembers how loud the playback was, and how much of it the canceller left, to tell a speaker from that residue. The canceller adds,
/// and any thread may ask. Times are seconds into the canceller's stream.
/// </summary>
public sealed class EchoResidue
{
    private const double FramesPerSecond = (double)EchoCanceller.SampleRate / EchoCanceller.FrameLength;
    private const int MostFrames = 2048;

    // What is left of an echo's power after a frame, in a room that dies away in half a second.
    private const float Decay = 0.65f;

    // The usual leak is this quantile of blocks of so many frames. It is low, since the user speaks in some of them.
    private const int BlockFrames = 16;
    private const int MostBlocks = 40;
    private const int FewestBlocks = 3;
    private const double LeakQuantile = 0.4;

    // The share of the microphone's power that is taken to leak until some has been measured.
    private const double UnknownLeak = 0.25;

    // The share of the echo that may always be left. A filter that usually does better has lapses, which would stand out.
    private const double LeastLeak = 0.004;

    // Decibels above the expected residue at which a sound is as likely a speaker's, and over which the odds change by a factor of e.
    private const double Margin = 7;
    private const double UrgentMargin = 5;
    private const double Spread = 1;

    private readonly List<Frame> frames = [];
    private float envelope;

    /// <summary>Whether an echo has been found and is being taken out.</summary>
    public bool IsCancelling { get; private set; }

    /// <summary>The probability that what was heard then was not the device's own loudspeaker.</summary>
    public double IsSpeakers(double start, double end, bool isUrgent) =>
        Calibration.Logistic((Clearance(start, end) - (isUrgent ? UrgentMargin : Margin)) / Spread);

    /// <summary>Decibels by which the canceller's output then stood above what the playback explains.</summary>
    internal double Clearance(double start, double end)
    {
        lock (frames)
        {
            var (first, last) = (start * FramesPerSecond, end * FramesPerSecond);
            Frame[] own = [.. frames.Where(frame => frame.Number >= first && frame.Number < last)];
            if (own.Length == 0)
            {
                return double.PositiveInfinity;
            }

            double? leak = Leak(frames.TakeWhile(frame => frame.Number < first).Where(frame => !frame.WasMissed));
            float loud = own.Max(frame => frame.Playback) / 100;
            double leaked = own.Sum(frame => frame.WasMissed || leak is null
                ? (frame.Playback > loud ? frame.Heard * (frame.WasMissed ? 1 : UnknownLeak) : 0)
                : Math.Max(frame.Playback * leak.Value, frame.Taken * LeastLeak));

            // When the volume or the room has just changed, the residue is what resembles the filter's own estimate of the echo.
            double alike = Math.Pow(own.Sum(frame => frame.LeftTimesTaken), 2) / (own.Sum(frame => frame.Taken) + float.Epsilon);
            return 10 * Math.Log10((own.Sum(frame => frame.Left) + float.Epsilon) / Math.Max(leaked, alike));
        }
    }

    internal void Add(long number, ReadOnlySpan<float> heard, ReadOnlySpan<float> left, ReadOnlySpan<float> played, bool isCancelled)
    {
        IsCancelling = isCancelled;
        var (heardPower, leftPower, both) = (Product(heard, heard), Product(left, left), Product(heard, left));
        Keep(new(number, heardPower, leftPower, Follow(played), heardPower - 2 * both + leftPower, both - leftPower, WasMissed: false));
    }

    /// <summary>A frame that has already passed turns out to have held an echo. Those after it must follow.</summary>
    internal void Miss(long number, ReadOnlySpan<float> heard, ReadOnlySpan<float> played)
    {
        float power = Product(heard, heard);
        Keep(new(number, power, power, Follow(played), Taken: 0, LeftTimesTaken: 0, WasMissed: true));
    }

    /// <summary>
    /// Of a band around 3 kHz. Below it, hum and bass would outweigh the speech. Above it, the filter learns last, so that the first
    /// "s" that is played would stand out as a speaker does.
    /// </summary>
    private static float Product(ReadOnlySpan<float> one, ReadOnlySpan<float> other)
    {
        float sum = 0;
        for (int i = 3; i < one.Length; i++)
        {
            sum += Band(one, i) * Band(other, i);
        }

        return sum;

        static float Band(ReadOnlySpan<float> samples, int i) => samples[i] + samples[i - 1] - samples[i - 2] - samples[i - 3];
    }

    /// <summary>The output's power for each unit of the playback's. Loud blocks count for more, as quiet ones show only the room.</summary>
    private static double? Leak(IEnumerable<Frame> earlier)
    {
        var blocks = earlier.Reverse().Chunk(BlockFrames)
            .Select(block => (Left: block.Sum(frame => frame.Left), Playback: block.Sum(frame => frame.Playback)))
            .Where(block => block.Playback > 0).Take(MostBlocks)
            .Select(block => (Leak: (double)block.Left / block.Playback, Weight: Math.Sqrt(block.Playback)))
            .OrderBy(block => block.Leak).ToArray();
        double below = LeakQuantile * blocks.Sum(block => block.Weight);
        return blocks.Length < FewestBlocks ? null : blocks.First(block => (below -= block.Weight) <= 0).Leak;
    }

    private float Follow(ReadOnlySpan<float> played) =>
        envelope = Math.Max(Product(played, played), envelope > 1e-10f ? Decay * envelope : 0);

    private void Keep(Frame frame)
    {
        lock (frames)
        {
            while (frames is [.., var last] && last.Number >= frame.Number)
            {
                frames.RemoveAt(frames.Count - 1);
            }

            frames.RemoveRange(0, frames.Count == MostFrames ? MostFrames / 4 : 0);
            frames.Add(frame);
        }
    }

    /// <summary>Powers: of the microphone, the output, the playback with its reverberation, and what was taken out.</summary>
    private readonly record struct Frame(
        long Number, float Heard, float Left, float Playback, float Taken, float LeftTimesTaken, bool WasMissed);
}
