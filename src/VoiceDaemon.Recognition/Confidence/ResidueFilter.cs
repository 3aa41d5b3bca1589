using VoiceDaemon.Recognition.Echo;
using VoiceDaemon.Recognition.Search;

namespace VoiceDaemon.Recognition.Confidence;

/// <summary>
/// Tells an echo's residue from the speaker, sentence by sentence. However faint, played commands are still decoded, and would otherwise
/// count as part of the speaker's request and spoil it.
/// </summary>
internal sealed class ResidueFilter(EchoResidue echo, StepHistory history)
{
    // Decibels. Until the filter has learned the room, the playback explains a speaker too, so one as loud as the rest is never left out.
    private const float BelowSpeaker = 10;

    /// <summary>The probability that it was not the device's own loudspeaker.</summary>
    public double NotEcho(SearchPath path, bool isUrgent = false) =>
        echo.IsSpeakers(history.Seconds(path.Spoken.Start), history.Seconds(path.Spoken.End), isUrgent);

    /// <summary>Leaves out the residue's sentences, and any echo that they part from the speaker's first.</summary>
    public SearchPath Apply(SearchPath path)
    {
        var sentences = path.Sentences();
        bool[] isEcho = Array.ConvertAll(sentences, sentence => sentences.Length > 1 && NotEcho(sentence) < 0.5);
        int spoken = Array.IndexOf(isEcho, false);
        if (spoken < 0 || !isEcho.Contains(true))
        {
            return path;
        }

        float[] levels = Array.ConvertAll(sentences, sentence => new PathMeasurement(sentence, path.Spoken, history).Level);
        float speaker = levels.Where((_, i) => !isEcho[i]).Min();
        bool[] isResidue = [.. levels.Select((level, i) => isEcho[i] && level < speaker - BelowSpeaker)];
        int first = Array.LastIndexOf(isResidue, true, spoken) + 1;
        return path.Keep(i => i >= first && !isResidue[i]);
    }
}
