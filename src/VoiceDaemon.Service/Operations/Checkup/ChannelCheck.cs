using VoiceDaemon.Audio;
using VoiceDaemon.Audio.Channels;
using VoiceDaemon.Recognition.Echo;
using static System.FormattableString;

namespace VoiceDaemon.Service.Operations.Checkup;

/// <summary>Keeps the first seconds of each channel of an input, gives their levels, and names one that looks like playback.</summary>
internal sealed class ChannelCheck
{
    private const int Rate = EchoCanceller.SampleRate;

    // Samples. Sound crosses an array in less, while a loudspeaker and its converters take more.
    private const int LeastEchoDelay = Rate / 500;

    // Below this a tenth of a second is digital silence, which a microphone in a room never gives.
    private const double Silence = -95;

    private readonly IMultichannelSource source;
    private readonly List<float> frames = [];

    public ChannelCheck(IMultichannelSource source, int seconds)
    {
        this.source = source;
        source.Watcher = block => frames.AddRange(frames.Count < seconds * source.SampleRate * source.Channels ? block : []);
    }

    public IEnumerable<Finding> Judge()
    {
        float[][] channels = [.. Enumerable.Range(0, source.Channels).Select(Samples)];
        double[][] levels = Array.ConvertAll(channels, channel => channel.Chunk(Rate / 10).Select(SoundCheck.Decibels).ToArray());
        int Liveliest(int other) => Enumerable.Range(0, channels.Length).Where(i => i != other).MaxBy(i => levels[i].Min());
        var finder = new DelayFinder();
        for (int i = 0; i < channels.Length && frames.Count > 0; i++)
        {
            string fact = Invariant($"{i + 1}: ") + (levels[i].Max() < Silence ? "silent" : Invariant($"up to {levels[i].Max():0} dBFS"));
            bool isPlayback = levels[i].Max() >= Silence && levels[Liveliest(i)].Min() >= Silence
                && (levels[i].Min() < Silence || finder.Find(channels[Liveliest(i)], channels[i]) > LeastEchoDelay);
            yield return source.Choice.Echo == i + 1 ? new("channel", Verdict.Fine, $"{fact}. It is the echo channel.")
                : source.Choice.Heard == i + 1 ? new("channel", Verdict.Fine, $"{fact}. It is the one that is heard.")
                : isPlayback && source.Choice.Echo is null
                    ? new("channel", Verdict.Warning, Invariant($"{fact}. It looks like playback. If it is, give --echo-channel {i + 1}."))
                : new("channel", Verdict.Fine, $"{fact}.");
        }
    }

    private float[] Samples(int channel) =>
        Resampler.Convert([.. frames.Where((_, index) => index % source.Channels == channel)], source.SampleRate, Rate);
}
