using VoiceDaemon.Features;

namespace VoiceDaemon.Web.Listening;

/// <summary>Turns the daemon's audio into events: its level, its PNCC channels, and the words so far.</summary>
internal sealed class SoundWatch
{
    private const int Channels = 40;
    private const int SamplesInEvent = DaemonControl.SampleRate / 16;

    private readonly FrontEnd frontEnd = new(new() { Kind = FeatureKind.PnccChannels, FourierSize = 512 });
    private readonly List<byte> picture = [];
    private readonly DaemonControl daemon;
    private readonly EventHub events;
    private float peak;
    private int count;

    public SoundWatch(DaemonControl daemon, EventHub events)
    {
        (this.daemon, this.events) = (daemon, events);
        daemon.Tap.Heard += Hear;
    }

    public void Stop() => daemon.Tap.Heard -= Hear;

    private void Hear(ReadOnlyMemory<float> samples)
    {
        FeatureFrames frames = frontEnd.Process(samples.Span);
        for (int frame = 0; frame < frames.Count; frame++)
        {
            foreach (float value in frames[frame][..Channels])
            {
                picture.Add((byte)Math.Clamp(value * 200, 0, byte.MaxValue));
            }
        }

        foreach (float sample in samples.Span)
        {
            peak = Math.Max(peak, Math.Abs(sample));
        }

        if ((count += samples.Length) >= SamplesInEvent)
        {
            events.Send("sound", new()
            {
                ["level"] = Math.Round(20 * Math.Log10(Math.Max(peak, 1e-5))),
                ["channels"] = Convert.ToBase64String([.. picture]),
                ["words"] = string.Join(' ', daemon.Tap.Stream?.WordsSoFar() ?? []),
            });
            (peak, count) = (0, 0);
            picture.Clear();
        }
    }
}
