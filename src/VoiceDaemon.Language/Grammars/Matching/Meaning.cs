using VoiceDaemon.Language.Grammars.Compiling;
using VoiceDaemon.Language.Grammars.Expressions;
using VoiceDaemon.Language.Graphs;

namespace VoiceDaemon.Language.Grammars.Matching;

/// <summary>Carries out the marks along a path, to give its intent and slots.</summary>
internal sealed class Meaning
{
    private readonly List<string> words = [];
    private readonly OrderedDictionary<string, SlotValue> slots = [];
    private readonly List<SlotValue> rewritten = [];
    private readonly Dictionary<string, SlotSpan> spans = [];
    private readonly List<string> sources = [];
    private readonly Stack<(int Spoken, int Rewritten, int Source)> openings = [];
    private readonly List<string> unlistedSlots = [];
    private SlotValue pending;
    private bool isUnlisted;
    private Intent? intent;

    public static GrammarMatch Of(IEnumerable<GraphArc> path, CompiledGrammar grammar)
    {
        var meaning = new Meaning();
        foreach (GraphArc arc in path)
        {
            if (arc is { Kind: ArcKind.Word, Label: WordLattice.UnlistedNumber })
            {
                meaning.isUnlisted = true;
            }
            else if (arc.Kind == ArcKind.Word)
            {
                meaning.words.Add(grammar.Graph.Words[arc.Label]);
                meaning.rewritten.Add(SlotValue.FromText(meaning.words[^1]));
            }
            else if (arc.Kind == ArcKind.Mark)
            {
                meaning.Apply(grammar.Marks[arc.Label]);
            }
        }

        Slot[] slots = [.. meaning.slots.ExceptBy(meaning.unlistedSlots, slot => slot.Key).Select(slot => new Slot(slot.Key, slot.Value))];
        return new GrammarMatch(meaning.intent!, string.Join(' ', meaning.words), slots)
        {
            Rewritten = meaning.rewritten.ConvertAll(value => value.ToString()),
            Spans = meaning.spans,
            SlotsOutOfRange = meaning.unlistedSlots,
        };
    }

    private void Apply(Mark mark)
    {
        switch (mark)
        {
            case Mark.Value(var constant):
                pending = constant;
                break;
            case Mark.Add(var amount):
                pending = SlotValue.FromNumber((pending.Number ?? 0) + amount);
                break;
            case Mark.Multiply(var factor):
                pending = SlotValue.FromNumber((pending.Number ?? 0) * factor);
                break;
            case Mark.Append(var digits):
                pending = SlotValue.FromText(pending + digits);
                break;
            case Mark.Store(var name):
                if (name is not null)
                {
                    Fill(name, pending);
                }

                (pending, isUnlisted) = (default, false);
                break;
            case Mark.Open:
                openings.Push((words.Count, rewritten.Count, sources.Count));
                break;
            case Mark.Close(var name):
                (int first, int firstRewritten, _) = openings.Pop();
                if (first < words.Count)
                {
                    slots[name] = SlotValue.FromText(string.Join(' ', words[first..]));
                    spans[name] = new SlotSpan(first..words.Count, firstRewritten..rewritten.Count);
                }

                break;
            case Mark.Rewrite rewrite:
                Rewrite(rewrite);
                break;
            case Mark.Source(var list):
                sources.Add(list);
                break;
            case Mark.Set(var slot):
                slots[slot.Name] = slot.Value;
                spans.Remove(slot.Name);
                break;
            case Mark.Default(var slot):
                slots.TryAdd(slot.Name, slot.Value);
                break;
            case Mark.End end:
                intent = end.Intent;
                break;
        }
    }

    private void Fill(string slot, SlotValue value)
    {
        slots[slot] = value;
        unlistedSlots.AddRange(isUnlisted ? [slot] : []);
        isUnlisted = false;
    }

    private void Rewrite(Mark.Rewrite mark)
    {
        (int firstSpoken, int first, int firstSource) = openings.Pop();
        List<SlotValue> values = rewritten[first..];
        IEnumerable<SlotValue> result = values;
        switch (mark)
        {
            case Mark.Substitute(var constant):
                result = constant.ToString() == "" ? [] : [constant];
                break;
            case Mark.SubstituteNumber:
                (result, pending) = ([pending], default);
                break;
            case Mark.Convert(var converter) when !isUnlisted:
                result = values.Select(converter);
                break;
            case Mark.Capture(var name):
                Fill(name, values is [var only] ? only : SlotValue.FromText(string.Join(' ', values)));
                spans[name] = new SlotSpan(firstSpoken..words.Count, first..rewritten.Count, sources[firstSource..].LastOrDefault());
                sources.RemoveRange(firstSource, sources.Count - firstSource);
                break;
        }

        rewritten.RemoveRange(first, values.Count);
        rewritten.AddRange(result);
    }
}
