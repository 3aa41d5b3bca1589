using VoiceDaemon.Recognition.Acoustics.Mixtures;
using VoiceDaemon.Recognition.Acoustics.Networks;
using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon.Recognition.Acoustics;

/// <summary>How a language's phones sound and follow one another.</summary>
/// <param name="States">The tied states that the grammar search uses.</param>
/// <param name="GarbageStates">The tied states of the free phone loop, which has no right context.</param>
/// <param name="Transitions">For each tied state.</param>
/// <param name="LanguageWeight">How much a grammar's log probabilities should count beside these scores.</param>
internal sealed record AcousticModel(
    StateMap States,
    StateMap GarbageStates,
    Transition[] Transitions,
    PhoneTrigram Trigram,
    StateScoring Scoring,
    float LanguageWeight = 1)
{
    /// <summary>What follows the trigram in a model file. The numbers are stored there.</summary>
    private enum Layout
    {
        Mixtures = 0,
        Network = 1,
    }

    public PhoneLoop PhoneLoop { get; } = new(Trigram, GarbageStates, Transitions);

    public static AcousticModel Read(ModelReader reader) => new(
        StateMap.Read(reader),
        StateMap.Read(reader),
        reader.ReadArray<Transition>(),
        PhoneTrigram.Read(reader),
        reader.Read<Layout>() switch
        {
            Layout.Mixtures => MixtureScoring.Read(reader),
            Layout.Network => QuantizedNetwork.Read(reader),
            _ => throw new InvalidDataException("its acoustic model is of a kind that this version does not know"),
        },
        reader.Read<float>());

    public void Write(ModelWriter writer)
    {
        States.Write(writer);
        GarbageStates.Write(writer);
        writer.WriteArray<Transition>(Transitions);
        Trigram.Write(writer);
        writer.Write(Scoring is MixtureScoring ? Layout.Mixtures : Layout.Network);
        Scoring.Write(writer);
        writer.Write(LanguageWeight);
    }
}
