namespace VoiceDaemon.Audio.Channels;

/// <summary>What an input's channels are for. They count from 1.</summary>
/// <param name="Heard">Null for whichever carries the speech.</param>
/// <param name="Echo">The one that holds what the loudspeaker plays, and is never heard.</param>
public readonly record struct ChannelChoice(int? Heard = null, int? Echo = null)
{
    // From each maker's guide. The ReSpeaker's first channel is its own beamformer's. Seeed's cards loop both outputs back.
    private static readonly (string Name, int Channels, ChannelChoice Choice)[] KnownArrays =
    [
        ("ReSpeaker", 6, new(Heard: 1, Echo: 6)),
        ("seeed-8mic-voicecard", 8, new(Heard: 1, Echo: 7)),
    ];

    /// <summary>How many channels the input must have.</summary>
    internal int Needed => Math.Max(Math.Max(Heard ?? 1, Echo ?? 1), Echo is null ? 1 : 2);

    /// <summary>Fills in what was left open from what is known of an array with this name.</summary>
    internal ChannelChoice For(string device, int channels)
    {
        var (heard, echo) = Array.Find(
            KnownArrays, array => array.Channels == channels && device.Contains(array.Name, StringComparison.OrdinalIgnoreCase)).Choice;
        return new(Heard ?? (heard == Echo ? null : heard), Echo ?? (echo == Heard ? null : echo));
    }

    /// <exception cref="InvalidDataException">With the cause as a clause.</exception>
    internal void Check(int channels)
    {
        if (Heard is not null && Heard == Echo)
        {
            throw new InvalidDataException($"channel {Heard} cannot be both the one to hear and the echo channel.");
        }

        if (Needed > channels)
        {
            throw new InvalidDataException($"channel {Needed} is wanted, but it has only {channels}.");
        }
    }
}
