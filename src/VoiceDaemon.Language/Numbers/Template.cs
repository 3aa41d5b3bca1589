using System.Text.RegularExpressions;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Numbers;

/// <summary>Words with gaps, such as "{count:units} hundred and {rest}". Pieces with no space between them make one word.</summary>
internal sealed partial class Template
{
    private readonly Piece[] pieces;
    private readonly string[] usedGaps;

    /// <param name="gapNames">The gaps that this template may have.</param>
    public Template(PackNode node, params string[] gapNames)
    {
        Source = node;
        var text = node.Text;
        pieces =
        [
            .. PiecePattern().Matches(text).Select(match => new Piece(
                Word: match.Groups["gap"].Success ? null : [[Words.Fold(match.Value)]],
                Gap: match.Groups["gap"].Success ? new Gap(match.Groups["gap"].Value, match.Groups["rules"].Value) : null,
                IsJoined: match.Index > 0 && text[match.Index - 1] != ' ')),
        ];
        usedGaps = [.. Gaps.Select(gap => gap.Name)];
        if (pieces.Length == 0 || usedGaps.Except(gapNames).Any() || pieces.Any(piece => piece.Word is [["{" or "}"]]))
        {
            throw node.Fault($"'{text}' must be words and the gaps {string.Join(", ", gapNames.Select(name => $"{{{name}}}"))}");
        }
    }

    public PackNode Source { get; }

    public IEnumerable<Gap> Gaps => pieces.Select(piece => piece.Gap).OfType<Gap>();

    public bool Has(string gapName) => Array.IndexOf(usedGaps, gapName) >= 0;

    /// <summary>Its words and gaps in order, each made into something else. Empty if pieces join into one word.</summary>
    public T[] Arrange<T>(Func<string, T> word, Func<Gap, T> gap) =>
        pieces.Any(piece => piece.IsJoined)
            ? []
            : Array.ConvertAll(pieces, piece => piece.Gap is { } open ? gap(open) : word(piece.Word![0][0]));

    /// <summary>Adds a phrase for every way to fill the gaps. A gap with no filling gives none.</summary>
    public void Expand(Func<Gap, IReadOnlyList<string[]>> fill, List<string[]> phrases)
    {
        var choices = new IReadOnlyList<string[]>[pieces.Length];
        for (var index = 0; index < pieces.Length; index++)
        {
            choices[index] = pieces[index].Word ?? fill(pieces[index].Gap!);
            if (choices[index].Count == 0)
            {
                return;
            }
        }

        Extend(choices, 0, [], phrases);
    }

    private void Extend(IReadOnlyList<string[]>[] choices, int index, string[] start, List<string[]> phrases)
    {
        if (index == pieces.Length)
        {
            phrases.Add(start);
            return;
        }

        for (var choice = 0; choice < choices[index].Count; choice++)
        {
            var words = choices[index][choice];
            string[] longer = pieces[index].IsJoined ? [.. start[..^1], start[^1] + words[0], .. words[1..]] : [.. start, .. words];
            Extend(choices, index + 1, longer, phrases);
        }
    }

    [GeneratedRegex(@"\{(?<gap>[a-z]+)(:(?<rules>[^{} ]+))?\}|[^{} ]+|[{}]")]
    private static partial Regex PiecePattern();

    /// <param name="RuleSet">The rule set that fills the gap, or "" for the default.</param>
    internal sealed record Gap(string Name, string RuleSet);

    private sealed record Piece(IReadOnlyList<string[]>? Word, Gap? Gap, bool IsJoined);
}
