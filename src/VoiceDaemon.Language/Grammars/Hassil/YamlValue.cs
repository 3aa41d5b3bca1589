using System.Globalization;

namespace VoiceDaemon.Language.Grammars.Hassil;

/// <summary>A YAML node that knows its line. Scalars stay text until a reader asks for a type.</summary>
internal sealed class YamlValue(Place place)
{
    public Place Place { get; } = place;

    public string? Scalar { get; init; }

    /// <summary>Written with no quotes, so it may be a number or a boolean.</summary>
    public bool IsPlain { get; init; }

    public List<YamlValue>? Sequence { get; init; }

    public OrderedDictionary<string, (Place Key, YamlValue Value)>? Mapping { get; init; }

    /// <summary>What it would cost to read with every alias expanded.</summary>
    public long Size { get; init; }

    public bool IsBlank => IsPlain && Scalar is "" or "~";

    /// <summary>The items of a sequence. A lone value counts as a sequence of one.</summary>
    public IReadOnlyList<YamlValue> Items => Sequence ?? (IsBlank ? [] : [this]);

    public YamlValue? this[string key] => Mapping is not null && Mapping.TryGetValue(key, out var entry) ? entry.Value : null;

    public static YamlValue Of(Place place, string text) => new(place) { Scalar = text };

    public static YamlValue Of(Place place, IEnumerable<YamlValue> items) => new(place) { Sequence = [.. items] };

    /// <summary>A mapping without the entries that are null. Of two with one key, the later wins.</summary>
    public static YamlValue Of(Place place, params IEnumerable<(string Key, YamlValue? Value)> entries) => new(place)
    {
        Mapping = new(entries.Where(entry => entry.Value is not null).GroupBy(
            entry => entry.Key, (key, same) => KeyValuePair.Create(key, (same.Last().Value!.Place, same.Last().Value!)))),
    };

    /// <summary>A copy of a mapping with some entries replaced, or removed where they are null.</summary>
    public YamlValue With(params (string Key, YamlValue? Value)[] changes) => new(Place)
    {
        Mapping = new(Entries("this").ExceptBy(changes.Select(change => change.Key), entry => entry.Name)
            .Select(entry => KeyValuePair.Create(entry.Name, (entry.Place, entry.Value))).Concat(Of(Place, changes).Mapping!)),
    };

    public string Text(string what) =>
        IsBlank ? throw Place.Refuse($"{what} is empty")
        : Scalar ?? throw Place.Refuse($"{what} must be text; put it in quotes if it starts with '[' or '{{' or holds ': '");

    public SlotValue Value(string what) =>
        Sequence is { } items ? SlotValue.FromList(items.Select(item => item.Value(what)))
        : Scalar is null || (IsPlain && Scalar == "") ? throw Place.Refuse($"{what} must be text, a number, true, false or a list of those")
        : IsPlain ? SlotValue.Infer(Scalar == "~" ? "null" : Scalar)
        : SlotValue.FromText(Scalar);

    public decimal Number(string key) => decimal.TryParse(Scalar, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
        ? number
        : throw Place.Refuse($"'{key}' must be a number, such as 10 or 0.5");

    public int WholeNumber(string key) => int.TryParse(Scalar, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number)
        ? number
        : throw Place.Refuse($"'{key}' must be a whole number");

    /// <param name="orElse">What else the key takes, for the message.</param>
    public bool Flag(string key, string orElse = "") => Scalar?.ToLowerInvariant() switch
    {
        "true" or "yes" or "on" => true,
        "false" or "no" or "off" => false,
        _ => throw Place.Refuse($"'{key}' must be true or false{orElse}"),
    };

    public IEnumerable<(string Name, Place Place, YamlValue Value)> Entries(string what) =>
        Mapping?.Select(entry => (entry.Key, entry.Value.Key, entry.Value.Value))
        ?? (IsBlank ? [] : throw Place.Refuse($"{what} must hold 'key: value' lines; check the indentation and the dashes"));

    /// <summary>
    /// Reports the keys that are not known, and says whether there were none. Keys that start with "x-" are free, to hold anchors.
    /// </summary>
    public bool CheckKeys(string what, FaultList faults, string[] known, params string[] ignored)
    {
        var unknown = Entries(what)
            .Where(entry => entry.Name is not ['x', '-', ..] && !known.Contains(entry.Name) && !ignored.Contains(entry.Name)).ToList();
        foreach ((string name, Place key, _) in unknown)
        {
            string advice = Suggestion.Or(name, [.. known, .. ignored], $"use {string.Join(", ", known)}");
            faults.Add(key, $"unknown key '{name}' in {what}; {advice}");
        }

        return unknown.Count == 0;
    }
}
