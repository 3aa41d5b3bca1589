namespace VoiceDaemon.Tests;

/// <summary>The README's example. packaging/check also compiles this file against the package.</summary>
internal static class ReadmeExample
{
    public static void Run(string grammar, IEnumerable<short[]> microphone, TextWriter log)
    {
        CommandListener listener = CommandSet.Parse(grammar).Listen(sampleRate: 16000);
        foreach (short[] samples in microphone)
        {
            foreach (Utterance heard in listener.Feed(samples))
            {
                log.WriteLine(heard.Accepted ? $"{heard.Intent} {heard.Slots.GetValueOrDefault("distance")}" : heard.Reason);
            }
        }
    }
}
