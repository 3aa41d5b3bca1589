using System.Runtime.CompilerServices;
using VoiceDaemon.Recognition.Acoustics;

namespace VoiceDaemon.Recognition.Search;

/// <summary>One phone of a path, in steps of the search.</summary>
/// <param name="Word">The word that this phone ends, or <see cref="PhoneArc.NoWord"/>, or a kind of filler.</param>
/// <param name="Acoustic">Its log likelihood ratio against the garbage model.</param>
internal readonly record struct PhoneSpan(int Phone, int Word, int Start, int End, float Acoustic);

/// <summary>The finished phones of every live path, as a tree in one reused array.</summary>
internal sealed class Traceback
{
    private const int Root = -1;
    private const int Dead = -1;

    private Entry[] entries = new Entry[256];
    private int[] moved = [];

    public int Count { get; private set; }

    /// <summary>Which words make no difference between two paths.</summary>
    public Predicate<int> IsSlight { get; set; } = _ => false;

    public int Begin(int step, float score) => Add(new Entry(Root, 0, PhoneArc.NoWord, step, score, 0, 0));

    /// <param name="acoustic">The whole path's acoustic score so far.</param>
    public int Extend(int trace, int phone, int word, int endStep, float acoustic)
    {
        ref readonly var previous = ref entries[trace];
        var (count, hash) = word < 0 || IsSlight(word)
            ? (previous.WordCount, previous.WordsHash)
            : (previous.WordCount + 1, unchecked(previous.WordsHash * 1_000_003 + word + 1));
        return Add(new Entry(trace, phone, word, endStep, acoustic, count, hash));
    }

    /// <summary>Marks the end of a sentence, with a span that takes no time.</summary>
    public int Divide(int trace) => Extend(trace, PhoneSet.Silence, SearchPath.Divider, entries[trace].End, entries[trace].Acoustic);

    /// <summary>Without the slight ones.</summary>
    public int WordCount(int trace) => entries[trace].WordCount;

    public bool HasWords(int trace)
    {
        while (trace != Root && entries[trace] is { WordCount: 0, Word: < 0 })
        {
            trace = entries[trace].Previous;
        }

        return trace != Root;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HaveSameWords(int trace, int other) => entries[trace].WordsHash == entries[other].WordsHash;

    /// <summary>The runner-up's own words up to where it met a path, and that path's from there on.</summary>
    public int[] WordsOf(RunnerUp runnerUp, List<PhoneSpan> path)
    {
        int counted = 0, met = entries[runnerUp.Trace].End;
        var rest = path.Where(span => span.Word >= 0).SkipWhile(span =>
            IsSlight(span.Word) ? counted < runnerUp.WordsReplaced || span.End <= met : counted++ < runnerUp.WordsReplaced);
        return SearchPath.WordsOf(Read(runnerUp.Trace).Concat(rest));
    }

    /// <summary>The step at which a trace's last phone began.</summary>
    public int LastStart(int trace) => entries[entries[trace].Previous].End;

    /// <summary>The step at which a path first left silence, given the phone that it is in now.</summary>
    public int FirstSpoken(int trace, int phone)
    {
        int first = phone == PhoneSet.Silence ? int.MaxValue : entries[trace].End;
        for (; entries[trace].Previous != Root; trace = entries[trace].Previous)
        {
            first = entries[trace].Phone == PhoneSet.Silence ? first : LastStart(trace);
        }

        return first;
    }

    public List<PhoneSpan> Read(int trace)
    {
        var spans = new List<PhoneSpan>();
        for (var entry = entries[trace]; entry.Previous != Root; entry = entries[entry.Previous])
        {
            var previous = entries[entry.Previous];
            spans.Add(new PhoneSpan(entry.Phone, entry.Word, previous.End, entry.End, entry.Acoustic - previous.Acoustic));
        }

        spans.Reverse();
        return spans;
    }

    public void Clear() => Count = 0;

    /// <summary>Drops what none of the tokens leads back to, and renumbers the rest.</summary>
    public void Compact(Span<Token> tokens, ref Token other)
    {
        moved = moved.Length < Count ? new int[entries.Length] : moved;
        moved.AsSpan(0, Count).Fill(Dead);
        Keep(tokens);
        Keep(new Span<Token>(ref other));

        int kept = 0;
        for (int i = 0; i < Count; i++)
        {
            if (moved[i] != Dead)
            {
                int previous = entries[i].Previous;
                entries[kept] = entries[i] with { Previous = previous == Root ? Root : moved[previous] };
                moved[i] = kept++;
            }
        }

        Count = kept;
        Renumber(tokens);
        Renumber(new Span<Token>(ref other));
    }

    private void Keep(Span<Token> tokens)
    {
        foreach (ref var token in tokens)
        {
            token = float.IsFinite(token.Score) ? token : Token.None;
            Keep(float.IsFinite(token.Score) ? token.Trace : Root);
            Keep(token.RunnerUp.Exists ? token.RunnerUp.Trace : Root);
        }
    }

    private void Renumber(Span<Token> tokens)
    {
        foreach (ref var token in tokens)
        {
            token.Trace = float.IsFinite(token.Score) ? moved[token.Trace] : 0;
            token.RunnerUp = token.RunnerUp.Exists ? token.RunnerUp with { Trace = moved[token.RunnerUp.Trace] } : RunnerUp.None;
        }
    }

    private void Keep(int trace)
    {
        for (; trace != Root && moved[trace] == Dead; trace = entries[trace].Previous)
        {
            moved[trace] = trace;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Add(in Entry entry)
    {
        if (Count == entries.Length)
        {
            Array.Resize(ref entries, 2 * Count);
        }

        entries[Count] = entry;
        return Count++;
    }

    private readonly record struct Entry(int Previous, int Phone, int Word, int End, float Acoustic, int WordCount, int WordsHash);
}
