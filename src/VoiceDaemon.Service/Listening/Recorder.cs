using System.Text;
using System.Threading.Channels;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Service.Listening;

/// <summary>Keeps the latest audio, and saves each utterance of it beside its result. The pipeline never waits for the disk.</summary>
internal sealed class Recorder : IAsyncDisposable
{
    private const double MarginSeconds = 0.4;

    /// <summary>More than the pause after which a result arrives.</summary>
    private const double SpareSeconds = 4;

    private const int MostWaiting = 8;

    private readonly Channel<Recording> waiting = Channel.CreateBounded<Recording>(MostWaiting);
    private readonly int sampleRate;
    private readonly TimeProvider time;
    private readonly ILogger logger;
    private readonly float[] ring;
    private readonly Task saving;
    private long heard;
    private int count;

    public Recorder(RecordingFolder folder, int sampleRate, TimeSpan longestUtterance, TimeProvider time, ILogger logger)
    {
        (this.sampleRate, this.time, this.logger) = (sampleRate, time, logger);
        ring = new float[(int)((longestUtterance.TotalSeconds + SpareSeconds) * sampleRate)];
        saving = SaveAsync(folder);
    }

    public void Keep(ReadOnlyMemory<float> samples)
    {
        foreach (float sample in samples.Span)
        {
            ring[heard++ % ring.Length] = sample;
        }
    }

    public void Save(RecognitionResult result)
    {
        long last = Math.Min(heard, (long)((result.End + MarginSeconds) * sampleRate));
        long first = Math.Max(Math.Max(0, heard - ring.Length), (long)((result.Start - MarginSeconds) * sampleRate));
        float[] samples = new float[Math.Max(0, last - first)];
        for (int i = 0; i < samples.Length; i++)
        {
            samples[i] = ring[(first + i) % ring.Length];
        }

        string name = RecordingFolder.NameFor(time.GetUtcNow(), count++);
        string json = ResultJson.Line(writer =>
        {
            writer.WriteNumber("version", 1);
            writer.WriteString("id", result.Id);
            writer.WriteString("file", name + ".wav");
            writer.WriteNumber("file_start", Math.Round((double)first / sampleRate, 2));
            result.WriteProperties(writer);
        });
        if (!waiting.Writer.TryWrite(new Recording(name, samples, json)))
        {
            logger.RecordingLost("the disk does not keep up");
        }
    }

    public async ValueTask DisposeAsync()
    {
        waiting.Writer.TryComplete();
        await saving;
    }

    private async Task SaveAsync(RecordingFolder folder)
    {
        bool isFailing = false;
        await foreach (Recording recording in waiting.Reader.ReadAllAsync())
        {
            try
            {
                byte[] audio = WaveWriter.Encode(recording.Samples, sampleRate);
                folder.Add(recording.Name, audio, Encoding.UTF8.GetBytes(recording.Json + "\n"));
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

    private sealed record Recording(string Name, float[] Samples, string Json);
}
