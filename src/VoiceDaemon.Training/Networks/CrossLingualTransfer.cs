using VoiceDaemon.Language.Phones;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Acoustics.Networks;
using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon.Training.Networks;

/// <summary>
/// Another language's network, with outputs for this language's phones. Each phone begins as the source model's nearest by its IPA
/// features, tied as the source model ties that one, but has outputs of its own and so can grow apart from it.
/// </summary>
internal sealed class CrossLingualTransfer
{
    // A phone that is heard less often would learn only that it is never said. It shares the outputs of the nearest common one.
    private const int FewestExamples = 20;

    private readonly SpeechModel sourceModel;

    // For each phone, the one or two of the source model's that it begins as.
    private readonly int[][] nearest;

    /// <param name="spoken">Every phone of the speech that the network will go on to learn from.</param>
    /// <exception cref="InvalidDataException">The source model is no network.</exception>
    public CrossLingualTransfer(SpeechModel sourceModel, PhoneSet phones, IEnumerable<int> spoken)
    {
        this.sourceModel = sourceModel;
        var trained = sourceModel.Acoustics.Scoring as QuantizedNetwork
            ?? throw new InvalidDataException("Only a network can be borrowed from, and this model is of mixtures.");
        nearest =
            [[PhoneSet.Silence], .. phones.Names.Skip(1).Select(name => sourceModel.Phones.Number(sourceModel.Pronouncer.Adopt([name])))];
        int[][] owners = Owners(phones, spoken);

        var outputs = new OrderedDictionary<(int Phone, int Source), int>();
        Map = StateMap.Tabulate(phones.Count, NetworkTopology.StatesPerPhone, PhoneContext.Left, (left, phone, _, position) =>
        {
            // Where a phone is said as two, as an affricate may be, the first gives its start and the second its rest.
            var part = position == 0 ? 0 : ^1;
            int owner = owners[phone][part];
            var states = sourceModel.Acoustics.States.StatesOf(nearest[left][^1], nearest[owner][part], PhoneSet.Silence);
            var output = (owner, states[position]);
            outputs.TryAdd(output, outputs.Count);
            return outputs[output];
        });

        int[] sources = [.. outputs.Keys.Select(output => output.Source)];
        Transitions = Array.ConvertAll(sources, source => sourceModel.Acoustics.Transitions[source]);
        Network = Network.From(trained, [.. sources, .. new int[-sources.Length & 7]]);
    }

    public StateMap Map { get; }

    public Transition[] Transitions { get; }

    public Network Network { get; }

    /// <summary>The model before it has heard any of the language.</summary>
    public SpeechModel Untrained(string language, byte[] lexicon)
    {
        var scoring = Network.Quantize(Network.Values);
        var acoustics = new AcousticModel(Map, Map, Transitions, SourceTrigram(), scoring, sourceModel.Acoustics.LanguageWeight);
        return new SpeechModel(language, sourceModel.FrontEnd, lexicon, acoustics, sourceModel.Calibration);
    }

    /// <returns>For each phone, the one or two whose outputs it uses.</returns>
    private static int[][] Owners(PhoneSet phones, IEnumerable<int> spoken)
    {
        string[] common = [.. from each in spoken.CountBy(phone => phone) where each.Value >= FewestExamples select phones.Names[each.Key]];

        // With so little speech that most phones are rare, sharing would erase more than training could harm.
        string[] inventory = 2 * common.Length > phones.Count ? common : [.. phones.Names.Skip(1)];
        var adopter = new PhoneAdopter(inventory, Array.Empty<IReadOnlyList<string>>().ToLookup(_ => ""));
        return [[PhoneSet.Silence], .. phones.Names.Skip(1).Select(name => phones.Number([.. adopter.Adopt(name)]))];
    }

    /// <summary>Each of the source model's phones has its probability split among those that begin as it.</summary>
    private PhoneTrigram SourceTrigram()
    {
        int count = nearest.Length;
        var sharers = nearest.CountBy(sources => sources[0]).ToDictionary();
        double Share(int left, int phone, int next) =>
            sourceModel.Acoustics.Trigram.Probability(nearest[left][^1], nearest[phone][^1], nearest[next][0]) / sharers[nearest[next][0]];

        double Total(int pair) => Enumerable.Range(0, count).Sum(next => Share(pair / count, pair % count, next));
        double[] totals = [.. Enumerable.Range(0, count * count).Select(Total)];
        return new PhoneTrigram(count, (left, phone, next) => Share(left, phone, next) / totals[left * count + phone]);
    }
}
