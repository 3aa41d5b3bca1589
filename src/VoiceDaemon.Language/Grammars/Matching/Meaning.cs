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
    private readonly List<Slot> fillings = [];
    private readonly List<(Range Words, decimal Value)> numbers = [];
    private readonly Dictionary<string, SlotValue> facts = [];
    private SlotValue pending;
    private decimal carried;
    private int? numberStart;
    private bool isAllowed = true;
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

        return meaning.Conclude(meaning.intent!);
    }

    private GrammarMatch Conclude(Intent meant)
    {
        var filled = fillings.ToLookup(slot => slot.Name, slot => slot.Value);
        Slot[] kept =
        [
            .. from slot in slots.ExceptBy(unlistedSlots, slot => slot.Key)
               let all = filled[slot.Key].DefaultIfEmpty(slot.Value)
               select new Slot(slot.Key, meant.KeepsAll.Contains(slot.Key) ? SlotValue.FromList(all) : slot.Value),
        ];
        return new GrammarMatch(meant, string.Join(' ', words), meant.WithSigns(kept))
        {
            Rewritten = rewritten.ConvertAll(value => value.ToString()),
            Spans = spans,
            SlotsOutOfRange = unlistedSlots,
            Numbers = numbers,
            Overwritten = [.. filled.Where(values => values.Count() > 1).Select(values => values.Key).Except(meant.KeepsAll)],
            IsAllowed = isAllowed,
        };
    }

    private void Apply(Mark mark)
    {
        switch (mark)
        {
            case Mark.Value(var constant):
                (pending, numberStart) = (constant, null);
                break;
            case Mark.Numbers:
                numberStart = words.Count;
                break;
            case Mark.Add(var amount):
                pending = SlotValue.FromNumber((pending.Number ?? 0) + amount);
                break;
            case Mark.Multiply(var factor):
                EndNumber();
                pending = SlotValue.FromNumber((pending.Number ?? 0) * factor);
                break;
            case Mark.Negate:
                pending = SlotValue.FromNumber(0 - (pending.Number ?? 0));
                break;
            case Mark.Carry:
                (carried, pending) = (carried + (pending.Number ?? 0), default);
                break;
            case Mark.Check(var range, var rounds):
                Check(range, rounds);
                break;
            case Mark.Provide(var fact):
                facts[fact.Name] = fact.Value;
                break;
            case Mark.Require(var key, var slot):
                isAllowed &= facts.TryGetValue(key, out SlotValue given);
                if (slot is not null)
                {
                    slots.TryAdd(slot, given);
                }

                break;
            case Mark.Rename(var from, var to) when slots.Remove(from, out SlotValue moved):
                slots[to] = moved;
                break;
            case Mark.Append(var digits):
                pending = SlotValue.FromText(pending + digits);
                break;
            case Mark.Store(var name):
                EndNumber();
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
                    Fill(name, SlotValue.FromText(string.Join(' ', words[first..])));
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

    private void EndNumber()
    {
        numbers.AddRange((numberStart, pending.Number) is ({ } start, { } value) && !isUnlisted ? [(start..words.Count, value)] : []);
        numberStart = null;
    }

    private void Check(NumberRange range, bool rounds)
    {
        decimal said = carried + (pending.Number ?? 0), value = rounds ? range.Nearest(said) : said;
        isUnlisted |= !range.Holds(value);
        (pending, carried) = (SlotValue.FromNumber(value), 0);
    }

    private void Fill(string slot, SlotValue value)
    {
        fillings.Add(new(slot, value));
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
                EndNumber();
                (result, pending) = ([pending], default);
                break;
            case Mark.Quote:
                pending = SlotValue.FromText(string.Join(' ', words[firstSpoken..]));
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
