namespace VoiceDaemon.Language.Grammars.Hassil;

/// <summary>Rewrites a sentence file of Speech-to-Phrase, which gives words for Assist to interpret and has no intents.</summary>
internal static class SpeechToPhrase
{
    public const string Intent = "SpeechToPhrase";

    public static bool Recognizes(YamlValue root) =>
        root["data"]!.Items.Any(block => block.Mapping is null || block["domains"] is not null);

    public static YamlValue Rewrite(YamlValue root, YamlFiles files, FaultList faults)
    {
        Place place = root.Place;
        YamlValue? shared = files.Load(Path.GetFullPath(Path.Combine(place.File, "..", "..", "shared_lists.yaml")), faults);
        var transformed = EntriesOf(root["transformed_lists"]).ToArray();
        files.Warnings.AddRange(transformed.Select(list => list.Place.Fault(
            $"'{list.Name}' takes every output of its transformations, whichever pattern a value matches")));
        (string, YamlValue?)[] lists =
        [
            .. EntriesOf(shared).Select(list => (list.Name, (YamlValue?)Shared(list.Value))),
            .. EntriesOf(root["lists"]).Select(list => (list.Name, (YamlValue?)YamlValue.Of(list.Place, ("values", list.Value)))),
            .. (root["wildcards"]?.Items ?? []).Select(name =>
                (name.Text("a wildcard"), (YamlValue?)YamlValue.Of(name.Place, ("wildcard", YamlValue.Of(name.Place, "true"))))),
        ];
        (string, YamlValue?)[] rules =
        [
            .. EntriesOf(root["expansion_rules"]).Select(rule => (rule.Name, (YamlValue?)Sentence(rule.Value))),
            .. transformed.Select(list => ($"{list.Name}*", (YamlValue?)Outputs(list.Value, root["transformations"]))),
        ];
        YamlValue intent = YamlValue.Of(place, ("data", YamlValue.Of(place, root["data"]!.Items.Select(Block))));
        return root.With(
            ("data", null), ("wildcards", null), ("transformations", null), ("transformed_lists", null),
            ("intents", YamlValue.Of(place, (Intent, intent))), ("lists", YamlValue.Of(place, lists)),
            ("expansion_rules", YamlValue.Of(place, rules)));

        YamlValue Sentence(YamlValue template) => YamlValue.Of(template.Place, transformed.Aggregate(
            template.Text("a sentence"), (text, list) => text.Replace($"{{{list.Name}}}", $"<{list.Name}*>", StringComparison.Ordinal)));

        YamlValue Block(YamlValue block) => YamlValue.Of(
            block.Place,
            ("sentences", YamlValue.Of(block.Place, (block.Mapping is null ? [block] : block["sentences"]?.Items ?? []).Select(Sentence))),
            ("requires_context",
                block.Mapping is null ? null : block.With(("sentences", null), ("domains", null), ("domain", block["domains"]))));
    }

    private static IEnumerable<(string Name, Place Place, YamlValue Value)> EntriesOf(YamlValue? mapping) => mapping?.Entries("this") ?? [];

    /// <summary>Several ranges become the one that spans them, in steps of 1.</summary>
    private static YamlValue Shared(YamlValue list) => list["multi_range"]?.Items is [var first, ..] parts
        ? YamlValue.Of(list.Place, ("range", YamlValue.Of(list.Place, ("from", first["from"]), ("to", parts[^1]["to"]))))
        : list;

    private static YamlValue Outputs(YamlValue list, YamlValue? transformations) => YamlValue.Of(list.Place, string.Join(
        '|',
        from name in list["transformations"]?.Items ?? []
        from step in transformations?[name.Text("a transformation")]?.Items ?? []
        from output in step["outputs"]?.Items ?? []
        select output.Text("an output").Replace("{value}", $"{{{list["source"]?.Scalar}}}", StringComparison.Ordinal)));
}
