using System.Globalization;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Numbers;

/// <summary>What a language's phone numbers are said in, beyond single digits: keys such as "star", and groups such as "twelve".</summary>
internal sealed class PhoneWords
{
    public const string Plus = "+";

    private const string GroupRules = "phone";
    private const int LargestGroup = 9000;

    // How common each phrase is. A group is likelier than its words as two groups, so that "thirty four" is 34 and not 304.
    private const double DigitWeight = 0.08, RepeatWeight = 0.003, KeyWeight = 0.003, PairWeight = 0.001, TripleWeight = 0.00012;

    private readonly (string[] Words, string Symbol)[] symbols;
    private readonly IReadOnlyList<(string[] Words, string Digits)> digitGroups;
    private readonly NumberRules rules;

    public PhoneWords(PackNode? node, IReadOnlyList<(string[] Words, string Digits)> digitGroups, NumberRules rules)
    {
        (this.digitGroups, this.rules) = (digitGroups, rules);
        symbols =
        [
            .. from entry in node?.Entries ?? []
               let symbol = entry.Key.Text is [_, ..] text && (text is Plus or "*" or "#" || text.All(char.IsAsciiDigit))
                   ? text
                   : throw entry.Key.Fault($"'{entry.Key.Text}' must be +, *, # or digits")
               from form in entry.Value.Items
               select (Words.Split(form.Text).ToArray(), symbol),
        ];
    }

    public IEnumerable<(string[] Words, string Symbol)> Keys => symbols.Where(key => !char.IsAsciiDigit(key.Symbol[0]));

    /// <summary>All but the plus, which only begins a number.</summary>
    public IEnumerable<(string[] Words, string Digits, double Weight)> Groups() =>
    [
        .. digitGroups.Select(group => (group.Words, group.Digits, group.Digits.Length == 1 ? DigitWeight : RepeatWeight)),
        .. symbols.Where(key => key.Symbol != Plus).Select(key => (key.Words, key.Symbol, KeyWeight)),
        .. from value in Enumerable.Range(10, LargestGroup - 9)
           from form in rules.Spell(GroupRules, value)
           select (form, value.ToString(CultureInfo.InvariantCulture), value < 100 || value % 100 == 0 ? PairWeight : TripleWeight),
    ];
}
