using System.Reactive.Linq;
using System.Text;
using System.Threading.Channels;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Listening;

/// <summary>Keeps the latest audio, and saves each utterance of it beside its result. Nothing else waits for the disk.</summary>
internal sealed class Recorder(DaemonSettings settings, SiteSession session, TimeProvider time, ILogger<Recorder> logger) : Subscriptions
{
    private const int SampleRate = Listener.SampleRate;
    private const double MarginSeconds = 0.4;

    /// <summary>More than the pause after which a result arrives.</summary>
    private const double SpareSeconds = 4;

    private const int MostWaiting = 8;

    private readonly Channel<Recording> waiting = Channel.CreateBounded<Recording>(MostWaiting);
    private readonly float[] ring = new float[settings.RecordDirectory is null
        ? 0
        : (int)(((settings.MaximumUtterance + settings.CommandExpiry).TotalSeconds + SpareSeconds) * SampleRate)];

    private Task saving = Task.CompletedTask;
    private long heard;
    private int count;

    /// <summary>An utterance's id and its audio file. It is raised on any thread.</summary>
    public event Action<Guid, string>? Saved;

    public void Keep(ReadOnlyMemory<float> samples)
    {
        lock (ring)
        {
            foreach (float sample in ring.Length == 0 ? [] : samples.Span)
            {
                ring[heard++ % ring.Length] = sample;
            }
        }
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        waiting.Writer.TryComplete();
        await saving;
    }

    protected override IEnumerable<IDisposable> Subscribe()
    {
        logger.Recording(settings.RecordDirectory!);
        saving = SaveAsync(new RecordingFolder(settings.RecordDirectory!));
        return [session.Effects.OfType<Receipt>().Subscribe(receipt => Save(AsItStood(receipt)))];
    }

    private static RecognitionResult AsItStood(Receipt receipt) =>
        receipt.Objection is { } reason ? receipt.Utterance with { Intent = null, Slots = [], Reason = reason } : receipt.Utterance;

    private void Save(RecognitionResult result)
    {
        (long first, float[] samples) = Excerpt(result.Start - MarginSeconds, result.End + MarginSeconds);
        string name = RecordingFolder.NameFor(time.GetUtcNow(), count++);
        string json = ResultJson.Line(writer =>
        {
            writer.WriteNumber("version", 1);
            writer.WriteString("id", result.Id);
            writer.WriteString("file", name + ".wav");
            writer.WriteNumber("file_start", Math.Round((double)first / SampleRate, 2));
            result.WriteProperties(writer);
        });

        // A typed sentence has no audio.
        if (result.End > 0 && (samples.Length == 0 || !waiting.Writer.TryWrite(new Recording(result.Id, name, samples, json))))
        {
            logger.RecordingLost(samples.Length == 0 ? "its audio came too long before its result" : "the disk does not keep up");
        }
    }

    private (long First, float[] Samples) Excerpt(double start, double end)
    {
        lock (ring)
        {
            long first = Math.Max(Math.Max(0, heard - ring.Length), (long)(start * SampleRate));
            float[] samples = new float[Math.Max(0, Math.Min(heard, (long)(end * SampleRate)) - first)];
            for (int i = 0; i < samples.Length; i++)
            {
                samples[i] = ring[(first + i) % ring.Length];
            }

            return (first, samples);
        }
    }

    private async Task SaveAsync(RecordingFolder folder)
    {
        bool isFailing = false;
        await foreach (Recording recording in waiting.Reader.ReadAllAsync())
        {
            try
            {
                byte[] audio = WaveWriter.Encode(recording.Samples, SampleRate);
                folder.Add(recording.Name, audio, Encoding.UTF8.GetBytes(recording.Json + "\n"));
                Saved?.Invoke(recording.Id, Path.GetFullPath(Path.Combine(settings.RecordDirectory!, recording.Name + ".wav")));
                isFailing = false;
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                if (!isFailing)
                {
                    logger.RecordingLost(fault.Message);
                }

                isFailing = true;
            }
        }
    }

    private sealed record Recording(Guid Id, string Name, float[] Samples, string Json);
}
