namespace VoiceDaemon.Language.Grammars.Hassil;

/// <summary>
/// Joins a language's folder of Home Assistant's sentences into one grammar. In the older layout each file is a part of one. In that of
/// OHF-Voice/intents, a file under INTENT/ holds one combination of its slots, and the lists and rules lie two folders up.
/// </summary>
internal sealed class SentenceFolder(string path, YamlFiles files, FaultList faults)
{
    private readonly string folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    private string Top => Path.GetFullPath(Path.Combine(folder, "..", ".."));

    private YamlValue? Schema => field ??= files.Load(Path.Combine(Top, "intents.yaml"), faults);

    public YamlValue Whole() => Directory.Exists(Path.Combine(folder, "sentences"))
        ? throw new Place(path, 0).Refuse("name the folder of one language, such as sentences/en inside this one")
        : Join(Load(YamlFiles.In(path, isDeep: true)));

    /// <summary>One file of the newer layout, with what it needs from the others.</summary>
    public YamlValue Around(YamlValue file) => Join([.. Load([Path.Combine(folder, "_common.yaml")]), file]);

    /// <summary>As Home Assistant does: mappings are merged, sequences joined, and otherwise the later wins.</summary>
    private static YamlValue Merge(YamlValue earlier, YamlValue later) =>
        (earlier.Mapping, later.Mapping) is ({ }, { } entries)
            ? earlier.With([.. entries.Select(entry =>
                (entry.Key, (YamlValue?)(earlier[entry.Key] is { } own ? Merge(own, entry.Value.Value) : entry.Value.Value)))])
        : (earlier.Sequence, later.Sequence) is ({ } first, { } second) ? YamlValue.Of(earlier.Place, first.Concat(second))
        : later;

    private YamlValue[] Load(IEnumerable<string> paths) => [.. paths.Select(file => files.Load(file, faults)).OfType<YamlValue>()];

    private YamlValue Join(YamlValue[] parts)
    {
        if (parts.Length == 0)
        {
            throw new Place(path, 0).Refuse("this folder has no YAML files of sentences; name one that has, or a grammar's file");
        }

        YamlValue whole = parts.Select(part => part["data"] is null ? part : AsIntent(part)).Aggregate(Merge);
        if (!parts.Any(part => part["data"] is not null))
        {
            return whole;
        }

        // A language's own list replaces the shared one of that name.
        string language = Path.GetFileName(folder);
        YamlValue[] shared = Load(((string[])["lists", $"lists/{language}", $"rules/{language}"]).SelectMany(
            name => YamlFiles.In(Path.Combine(Top, name))));
        return whole.With(("lists", Names("lists")), ("expansion_rules", Names("expansion_rules")));

        YamlValue Names(string key) => YamlValue.Of(
            whole.Place,
            shared.Append(whole).SelectMany(file => file[key]?.Entries($"'{key}'") ?? [])
                .Select(entry => (entry.Name, (YamlValue?)entry.Value)));
    }

    private YamlValue AsIntent(YamlValue file)
    {
        var (place, intent) = (file.Place, new FileInfo(file.Place.File).Directory!.Name);
        YamlValue? groups = Schema?[intent]?["slot_combinations"]?[Path.GetFileNameWithoutExtension(place.File)]?["name_domain_groups"];

        // Beside others, the blocks for Speech-to-Phrase only repeat some of their sentences.
        var blocks = file["data"]!.Items.ToLookup(block => block["speech_to_phrase"]?.Flag("speech_to_phrase") == true);
        YamlValue data = YamlValue.Of(place, (blocks[false].Any() ? blocks[false] : blocks[true]).Select(block => Rewrite(block, groups)));
        return file.With(("data", null), ("intents", YamlValue.Of(place, (intent, YamlValue.Of(place, ("data", data))))));
    }

    private static YamlValue Rewrite(YamlValue block, YamlValue? groups)
    {
        YamlValue? domains = block["name_domains"] is { Scalar: { } group } named
            ? groups?[group] ?? throw named.Place.Refuse($"the group '{group}' is not in intents.yaml, two folders up; list its domains")
            : block["name_domains"];
        return block.With(
            ("name_domains", null),
            ("inferred_domain", null),
            ("requires_context", WithDomain(block["requires_context"], domains)),
            ("slots", WithDomain(block["slots"], domains is null ? block["inferred_domain"] : null)));

        static YamlValue? WithDomain(YamlValue? mapping, YamlValue? domain) =>
            domain is null ? mapping : mapping?.With(("domain", domain)) ?? YamlValue.Of(domain.Place, ("domain", domain));
    }
}
