namespace VoiceDaemon.Web.Learning;

/// <summary>Records whatever the daemon listens to. The prompts are commands, so it obeys none meanwhile.</summary>
internal sealed class TakeRecorder
{
    public const int MostSeconds = 20;

    // The end of a word may still be on its way when the button is pressed.
    private static readonly TimeSpan Tail = TimeSpan.FromMilliseconds(300);

    private readonly List<float> samples = [];
    private readonly DaemonControl daemon;
    private readonly long began = TimeProvider.System.GetTimestamp();

    public TakeRecorder(DaemonControl daemon, string text)
    {
        (this.daemon, Text) = (daemon, text);
        daemon.Hold(TimeSpan.FromSeconds(MostSeconds));
        daemon.Tap.Heard += Keep;
    }

    public string Text { get; }

    /// <summary>The page that began it, if one did.</summary>
    public string? Page { get; init; }

    public void Stop()
    {
        daemon.Tap.Heard -= Keep;
        daemon.Hold(Tail);
    }

    public async Task<float[]> FinishAsync()
    {
        await Task.Delay(Tail);
        Stop();
        lock (samples)
        {
            return [.. samples];
        }
    }

    private void Keep(ReadOnlyMemory<float> block)
    {
        lock (samples)
        {
            double seconds = Math.Max(TimeProvider.System.GetElapsedTime(began).TotalSeconds, samples.Count / DaemonControl.SampleRate);
            if (seconds < MostSeconds)
            {
                samples.AddRange(block.Span);
            }
            else
            {
                daemon.Tap.Heard -= Keep;
            }
        }
    }
}
