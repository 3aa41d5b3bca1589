using VoiceDaemon.Language.Grammars.Expressions;

namespace VoiceDaemon.Language.Grammars.Hassil;

/// <summary>
/// A block's <c>requires_context</c> and <c>excludes_context</c>, which test the contexts of the list values that are said.
/// </summary>
internal sealed class ContextFilter(YamlValue block)
{
    private readonly Condition[] required = Read(block, "requires_context");
    private readonly Condition[] excluded = Read(block, "excludes_context");

    /// <summary>Equal for filters that keep the same values, and empty for one that keeps all.</summary>
    public string Signature => string.Concat(required.Select(each => $"+{each}").Concat(excluded.Select(each => $"-{each}")));

    /// <summary>What must follow each of the block's sentences.</summary>
    public IEnumerable<Expression> Requirements =>
        required.Where(each => !each.IsSpeakersArea).Select(each => new Mark.Require(each.Key, each.Slot).AsExpression());

    /// <returns>Null for a list that has none of its keys.</returns>
    public Template.Values? Narrow(Template.Values list)
    {
        HashSet<string> keys = [.. list.Items.SelectMany(item => item.Context).Select(fact => fact.Name)];
        Condition[] wanted = Array.FindAll(required, each => keys.Contains(each.Key) && !each.IsSpeakersArea);
        return wanted.Length == 0 && !excluded.Any(each => keys.Contains(each.Key))
            ? null
            : new([.. list.Items.Where(item => wanted.All(each => each.Fits(item)) && !excluded.Any(each => each.Fits(item)))])
            {
                Provided = [.. wanted.Select(each => each.Key)],
            };
    }

    private static Condition[] Read(YamlValue block, string key) =>
    [
        .. from entry in block[key]?.Entries($"'{key}'") ?? []
           let slot = entry.Value["slot"]?.Value("'slot'")
           let values = entry.Value.Mapping is null ? entry.Value : entry.Value["value"]
           select new Condition(
               entry.Name,
               [.. values?.Items.Select(item => item.Value("a context")).Where(value => value.Kind != SlotKind.Null) ?? []],
               slot?.Kind == SlotKind.Text ? slot.ToString() : slot == SlotValue.FromBoolean(true) ? entry.Name : null),
    ];

    /// <param name="Values">With none, any value will do.</param>
    private sealed record Condition(string Key, SlotValue[] Values, string? Slot)
    {
        /// <summary>Home Assistant supplies this itself, from where the microphone stands.</summary>
        public bool IsSpeakersArea => Key == HomeLists.Area && Values.Length == 0;

        public bool Fits(ListItem item) =>
            item.Context.Any(fact => fact.Name == Key && (Values.Length == 0 || Values.Contains(fact.Value)));

        public override string ToString() => $"{Key}={SlotValue.FromList(Values)}";
    }
}
