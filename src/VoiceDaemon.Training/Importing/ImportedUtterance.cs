using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Importing;

/// <summary>A row of another toolkit's corpus. Its recording's manifest and line are the place where it was found.</summary>
internal sealed record ImportedUtterance(Recording Recording)
{
    /// <summary>The part of the file that is meant, if not all of it.</summary>
    public Cut? Cut { get; init; }

    /// <summary>Why it cannot be imported.</summary>
    public string? Fault { get; init; }
}

/// <param name="Name">For the file that it is copied to.</param>
/// <param name="Channel">Counted from 0. Without one, the channel that has the speech.</param>
/// <param name="Start">Seconds.</param>
internal sealed record Cut(string Name, int? Channel = null, double Start = 0, double? End = null);
