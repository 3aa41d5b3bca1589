using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Dialogue;

/// <summary>A site's mute switch and talk button, and what they mean together. Its owner uses it from one thread at a time.</summary>
/// <param name="releaseButton">Called when the button has been held for as long as any utterance, in case its release was lost.</param>
internal sealed class Switches(DaemonSettings settings, TimeProvider time, Action releaseButton) : IDisposable
{
    private readonly ITimer talkLimit = time.CreateTimer(_ => releaseButton(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    private bool isTalking;

    public bool IsMuted { get; set; }

    /// <summary>Whether what is heard needs no wake phrase.</summary>
    public bool IsAddressed => isTalking || settings.PushToTalk;

    public bool IsDeaf => IsMuted || (settings.PushToTalk && !isTalking);

    public void SetTalking(bool value)
    {
        isTalking = value;
        talkLimit.Change(value ? settings.MaximumUtterance : Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public void Dispose() => talkLimit.Dispose();
}
