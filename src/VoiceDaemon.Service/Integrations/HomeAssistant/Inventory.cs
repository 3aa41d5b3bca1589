using System.Globalization;
using System.Text.Json.Nodes;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Grammars.Hassil;
using VoiceDaemon.Service.LiveGrammar;

namespace VoiceDaemon.Service.Integrations.HomeAssistant;

/// <summary>Asks Home Assistant for all that Assist can be told about by name, as the values of <see cref="HomeLists"/>.</summary>
internal static class Inventory
{
    // What Speech-to-Phrase's sentences ask for, by the bits of each domain's entity features.
    private static readonly (string Domain, string Name, int Bit)[] Features =
    [
        ("fan", "speed", 1), ("cover", "position", 4),
        ("media_player", "pause", 1), ("media_player", "volume_set", 4), ("media_player", "next_track", 32),
    ];

    private static readonly string[] ColorModes = ["hs", "xy", "rgb", "rgbw", "rgbww"];

    /// <returns>Null while Home Assistant is starting, when it has only some of its entities.</returns>
    public static async Task<Dictionary<string, IReadOnlyList<ListValue>>?> ReadAsync(HomeLink link)
    {
        if ((string?)(await link.CallAsync("get_config"))?["state"] is not (null or "RUNNING"))
        {
            return null;
        }

        JsonNode? exposed = (await link.CallAsync("homeassistant/expose_entity/list"))?["exposed_entities"];
        JsonNode[] states =
            [.. Items(await link.CallAsync("get_states")).Where(state => (bool?)exposed?[IdOf(state)]?["conversation"] == true)];
        JsonNode? entries =
            await link.CallAsync("config/entity_registry/get_entries", new() { ["entity_ids"] = states.Select(IdOf).ToJsonArray() });
        return new()
        {
            [HomeLists.Name] = [.. states.OrderBy(IdOf, StringComparer.Ordinal).SelectMany(state => NamesOf(state, entries?[IdOf(state)]))],
            [HomeLists.Area] = Places(await link.CallAsync("config/area_registry/list")),
            [HomeLists.Floor] = Places(await link.CallAsync("config/floor_registry/list")),
        };
    }

    private static IEnumerable<JsonNode> Items(JsonNode? array) => (array as JsonArray ?? []).OfType<JsonNode>();

    private static string IdOf(JsonNode state) => $"{state["entity_id"]}";

    private static IEnumerable<ListValue> NamesOf(JsonNode state, JsonNode? entry)
    {
        var (id, attributes) = (IdOf(state).Split('.', 2), state["attributes"]);
        List<Slot> context = [new("domain", SlotValue.FromText(id[0]))];
        if (attributes?["device_class"] is { } deviceClass)
        {
            context.Add(new("device_class", SlotValue.FromText($"{deviceClass}")));
        }

        _ = int.TryParse($"{attributes?["supported_features"]}", CultureInfo.InvariantCulture, out int bits);
        string[] modes = [.. Items(attributes?["supported_color_modes"]).Select(mode => $"{mode}")];
        var abilities = id[0] == "light"
            ? [("brightness", modes.Except(["onoff", "unknown"]).Any()), ("color", modes.Intersect(ColorModes).Any())]
            : Features.Where(feature => feature.Domain == id[0]).Select(feature => (feature.Name, (bits & feature.Bit) != 0));
        context.AddRange(abilities.Select(each => new Slot($"{id[0]}_supports_{each.Item1}", SlotValue.FromBoolean(each.Item2))));
        return Values($"{attributes?["friendly_name"] ?? id[^1].Replace('_', ' ')}", entry?["aliases"], context);
    }

    private static List<ListValue> Places(JsonNode? registry) =>
        [.. Items(registry).SelectMany(place => Values($"{place["name"]}", place["aliases"], context: null))];

    /// <summary>An alias gives the name itself.</summary>
    private static IEnumerable<ListValue> Values(string name, JsonNode? aliases, List<Slot>? context) =>
        Items(aliases).Select(alias => $"{alias}").Prepend(name).Distinct()
            .Where(spoken => Math.Max(spoken.Length, name.Length) <= ListJson.LongestValue)
            .Select(spoken => new ListValue(spoken, SlotValue.FromText(name), context));
}
