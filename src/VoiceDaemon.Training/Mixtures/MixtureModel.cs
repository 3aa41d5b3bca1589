using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Acoustics.Mixtures;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Alignment;
using VoiceDaemon.Training.Data;

namespace VoiceDaemon.Training.Mixtures;

/// <summary>Phones with Gaussian mixtures while they are trained. The states of any marks follow those of the phones.</summary>
/// <param name="Projection">What frames pass through before the mixtures, if anything.</param>
internal sealed record MixtureModel(StateMap Map, MixtureState[] States, double[] VarianceFloor, FrameProjection? Projection = null)
{
    public int Dimension => VarianceFloor.Length;

    public static MixtureModel Read(ModelReader reader) => new(
        StateMap.Read(reader),
        [.. Enumerable.Range(0, reader.Read<int>()).Select(_ => MixtureState.Read(reader))],
        reader.ReadArray<double>(),
        reader.Read<bool>() ? FrameProjection.Read(reader) : null);

    /// <summary>One Gaussian over the whole frame, as a mixture of one in each of so many equal streams.</summary>
    public static Gaussian[][] InStreams(Gaussian whole, int streams) =>
    [
        .. whole.Mean.Chunk(whole.Mean.Length / streams)
            .Zip(whole.Variance.Chunk(whole.Mean.Length / streams), (mean, variance) => new[] { new Gaussian(1, mean, variance) }),
    ];

    /// <summary>A clip's frames as the mixtures see them.</summary>
    public float[] Observe(FeatureStore features, Clip clip) =>
        Projection?.ApplyToAll(features.Read(clip), features.Dimension) ?? features.Read(clip);

    /// <summary>Makes the HMM of any clip. A mark that the model has no states for is left to silence.</summary>
    public Func<Clip, TranscriptHmm> Speller(float scale = 1)
    {
        var transitions = Transitions(scale);
        var units = States.Index().ToLookup(state => state.Item.Unit);
        return clip => new TranscriptHmm(
            clip.Pronunciations,
            Map,
            transitions,
            [
                .. from mark in clip.Marks
                   let states = units[MixtureState.UnitOf(mark.Kind)]
                   where states.Any()
                   select new Interlude(
                       mark.Before, [.. states.Select(state => state.Index)], [.. states.Select(state => state.Item.Moves)]),
            ]);
    }

    public Transition[] Transitions(float scale = 1) => [.. States.Select(state => state.Transition(scale))];

    /// <summary>For frames that have been through <see cref="Observe"/>.</summary>
    public MixtureScoring Pack(float scale = 1) => MixtureScoring.Pack([.. States.Select(state => state.Streams)], scale);

    public MixtureModel Change(Func<MixtureState, MixtureState> change) => this with { States = [.. States.Select(change)] };

    /// <summary>
    /// The model for recognition, with the monophones as its garbage model. The marks have done their work, and are left out.
    /// </summary>
    public AcousticModel ToAcousticModel(MixtureModel monophones, PhoneTrigram trigram, float scale)
    {
        MixtureState[] phones = [.. States.Where(state => state.IsPhone)];
        MixtureState[] joined = [.. phones, .. monophones.States.Where(state => state.IsPhone)];
        var garbage = StateMap.Tabulate(Map.PhoneCount, Map.StatesPerPhone, PhoneContext.None, (_, phone, _, position) =>
            phones.Length + monophones.Map.StatesOf(0, phone, 0)[position]);
        var scoring = MixtureScoring.Pack([.. joined.Select(state => state.Streams)], scale, Projection);
        return new AcousticModel(Map, garbage, [.. joined.Select(state => state.Transition(scale))], trigram, scoring);
    }

    public void Write(ModelWriter writer)
    {
        Map.Write(writer);
        writer.Write(States.Length);
        Array.ForEach(States, state => state.Write(writer));
        writer.WriteArray<double>(VarianceFloor);
        writer.Write(Projection is not null);
        Projection?.Write(writer);
    }
}
