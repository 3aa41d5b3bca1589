using VoiceDaemon.Language.Grammars;

namespace VoiceDaemon.Recognition.Search;

/// <summary>What some of an utterance's sentences come to.</summary>
/// <param name="Match">Null for the wake phrase alone, and for a correction that fits nothing.</param>
/// <param name="Sentences">Those that bear on it, with any that were taken back.</param>
/// <param name="FirstKept">The first of them whose words still count.</param>
/// <param name="OutOfRange">Where there is no match only because a list lacks a number: the rest of the command.</param>
internal sealed record Command(GrammarMatch? Match, Range Sentences, int FirstKept, GrammarMatch? OutOfRange);

/// <summary>Turns the words of an utterance into its commands, in order and as corrected.</summary>
internal sealed class CommandReader(DecodingGraph graph)
{
    public List<Command> Read(ReadOnlySpan<int> words)
    {
        List<Command> commands = [];
        int index = 0;
        foreach (Range range in words.Split(SearchPath.Divider))
        {
            int[] sentence = [.. words[range]];
            string[] said = [.. sentence.Where(graph.IsInText).Select(graph.Spell)];
            var whole = said.Length == 0 ? null : graph.Grammar.Match(said);
            var outOfRange = whole is null ? graph.Grammar.MatchAnyNumber(said) : null;
            bool retracts = sentence is [var first, ..] && graph.RoleOf(first) == WordRole.Retraction;
            if (commands is [.., var last] && (retracts || last.Match is null && IsWakePhrase(words, last)))
            {
                bool isWhole = (whole ?? outOfRange) is not null;
                var match = isWhole || last.Match is null ? whole : graph.Grammar.Correct(last.Match, said);
                commands[^1] = new(match, last.Sentences.Start..(index + 1), isWhole ? index : last.FirstKept, outOfRange);
            }
            else
            {
                commands.Add(new(whole, index..(index + 1), index, outOfRange));
            }

            index++;
        }

        return commands;
    }

    private bool IsWakePhrase(ReadOnlySpan<int> words, Command command) =>
        command.Sentences.End.Value == 1 && graph.RoleOf(words[0]) == WordRole.Wake;
}
