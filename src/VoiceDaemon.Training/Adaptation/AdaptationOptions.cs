using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Adaptation;

public enum MixtureMethod
{
    /// <summary><see cref="Mllr"/>, and then <see cref="Map"/> from where it ends. It suits any amount of speech.</summary>
    Both,

    /// <summary>Maximum likelihood linear regression: moves whole classes of means together, so that unheard sounds move too.</summary>
    Mllr,

    /// <summary>Maximum a posteriori: moves each mean towards its own frames, as far as there are enough of them.</summary>
    Map,
}

public sealed record AdaptationOptions
{
    /// <summary>What to test on. By default a quarter of the recordings is held out for that.</summary>
    public IReadOnlyList<Recording>? Test { get; init; }

    /// <summary>Tests as the daemon would hear it, with rejection. By default the test is a loop of the transcripts' words.</summary>
    public Grammar? Grammar { get; init; }

    /// <summary>The model to beat, such as an earlier adaptation. By default, the one that is adapted.</summary>
    public SpeechModel? Incumbent { get; init; }

    /// <summary>Where a copy of the audio may lie meanwhile. By default, among the system's temporary files.</summary>
    public string? ScratchFolder { get; init; }

    /// <summary>For mixtures alone, which by default get <see cref="MixtureMethod.Both"/>.</summary>
    public MixtureMethod? Method { get; init; }

    public int Seed { get; init; } = 1;

    /// <summary>The model does not depend on this.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;
}
