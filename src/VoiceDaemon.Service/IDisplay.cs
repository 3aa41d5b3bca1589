using VoiceDaemon.Recognition;

namespace VoiceDaemon.Service;

/// <summary>Shows a person what the daemon is doing. Any thread may call, and it must never block.</summary>
public interface IDisplay
{
    /// <param name="inputName">Null if a microphone is still awaited.</param>
    void ShowListening(string? inputName, int sampleRate);

    /// <summary>The audio just read. The samples are overwritten once this returns.</summary>
    void ShowAudio(ReadOnlySpan<float> samples);

    /// <param name="payload">The JSON that is published for the result.</param>
    void ShowResult(RecognitionResult result, string payload);
}
