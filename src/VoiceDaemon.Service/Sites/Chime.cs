using VoiceDaemon.Service.Listening;

namespace VoiceDaemon.Service.Sites;

/// <summary>Two short notes: rising for a question, and falling when a command is dropped.</summary>
internal static class Chime
{
    private const int SampleRate = Listener.SampleRate;
    private const int NoteSamples = SampleRate * 70 / 1000;
    private const double Loudness = 0.3;
    private const double LowHertz = 660, HighHertz = 880;

    public static float[] Rising { get; } = [.. Note(LowHertz), .. Note(HighHertz)];

    public static float[] Falling { get; } = [.. Note(HighHertz), .. Note(LowHertz)];

    // Half a sine as the envelope keeps the note from clicking.
    private static IEnumerable<float> Note(double hertz) => Enumerable.Range(0, NoteSamples)
        .Select(i => (float)(Loudness * Math.Sin(Math.PI * i / NoteSamples) * Math.Sin(Math.Tau * hertz * i / SampleRate)));
}
