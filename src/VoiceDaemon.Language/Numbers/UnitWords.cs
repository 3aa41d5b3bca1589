using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Numbers;

/// <summary>A language's names for units, and the words around them in "an hour and a half" and "an hour and ten minutes".</summary>
internal sealed class UnitWords
{
    private readonly ILookup<string, IReadOnlyList<string>> phrases;

    public UnitWords(PackNode? node)
    {
        node?.AllowOnly(["one", "and", "and-a-half", .. Unit.All.Select(unit => unit.Name)]);
        phrases = (node?.Entries ?? []).SelectMany(entry => entry.Value.Items, (entry, form) => (entry.Key, Form: form))
            .ToLookup(each => each.Key.Text, each => Words.Split(each.Form.Text));
    }

    /// <summary>What may stand for the number 1 before a unit, which may be nothing at all.</summary>
    public IEnumerable<IReadOnlyList<string>> One => phrases["one"];

    public IEnumerable<IReadOnlyList<string>> And => phrases["and"];

    public IEnumerable<IReadOnlyList<string>> AndAHalf => phrases["and-a-half"];

    public IEnumerable<IReadOnlyList<string>> Of(Unit unit) => phrases[unit.Name];
}
