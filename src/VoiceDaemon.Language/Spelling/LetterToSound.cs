using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Spelling;

/// <summary>
/// Guesses how letters sound, by a beam search through an n-gram model of graphones.
/// Words are read from their last letter, because endings decide much of what comes before them.
/// </summary>
internal sealed class LetterToSound
{
    public const int SectionCount = 3;

    private const int EmptyContext = 0, StartState = 1;
    private const int BeamSize = 16;
    private const int BeamWidth = 8 * NGramTransition.CostScale;

    /// <summary>A second guess is offered when it is at least a third as likely as the first.</summary>
    private const int SecondGuessMargin = (int)(1.1 * NGramTransition.CostScale);

    private readonly ReadOnlyMemory<byte> graphoneBytes, stateBytes, arcBytes;

    public LetterToSound(ReadOnlySpan<ReadOnlyMemory<byte>> sections) =>
        (graphoneBytes, stateBytes, arcBytes) = (sections[0], sections[1], sections[2]);

    private ReadOnlySpan<Graphone> Graphones => MemoryMarshal.Cast<byte, Graphone>(graphoneBytes.Span);

    public static bool IsLetter(char symbol) =>
        char.IsLetter(symbol) || symbol == '\'' || char.IsSurrogate(symbol) || Words.IsMark(new Rune(symbol));

    public bool Knows(char letter) => FirstGraphone(letter) < FirstGraphone(letter + 1);

    /// <summary>The one or two likeliest strings of phone numbers. Letters that the lexicon never used are passed over.</summary>
    public List<byte[]> Guess(string word)
    {
        var letters = word.Where(Knows).Reverse().Append((char)Graphone.Boundary.Letter).ToArray();
        if (letters.Length == 1)
        {
            return [];
        }

        // Row 0 holds the start, and row n the best paths through n letters.
        var paths = new Path[(letters.Length + 1) * BeamSize];
        paths[0] = new Path(Cost: 0, StartState, Token: 0, Parent: 0);
        var count = 1;
        for (var row = 0; row < letters.Length; row++)
        {
            count = Advance(paths.AsSpan(row * BeamSize, count), letters[row], paths.AsSpan((row + 1) * BeamSize, BeamSize));
        }

        List<byte[]> guesses = [];
        var limit = int.MaxValue;
        foreach (var path in paths.AsSpan(letters.Length * BeamSize, count))
        {
            if (path.Cost <= limit && guesses.Count < 2 && Trace(paths, letters.Length, path) is { Length: > 0 } phones
                && !guesses.Exists(guess => guess.AsSpan().SequenceEqual(phones)))
            {
                guesses.Add(phones);
                limit = path.Cost + SecondGuessMargin;
            }
        }

        return guesses;
    }

    /// <summary>Puts a path into a beam that is sorted by cost, and returns the beam's new size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Insert(Span<Path> beam, int count, Path path)
    {
        var place = Math.Min(count, beam.Length - 1);
        for (; place > 0 && beam[place - 1].Cost > path.Cost; place--)
        {
            beam[place] = beam[place - 1];
        }

        beam[place] = path;
        return Math.Min(count + 1, beam.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<NGramArc> FromToken(ReadOnlySpan<NGramArc> arcs, int token)
    {
        var (low, high) = (0, arcs.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = arcs[middle].Token < token ? (middle + 1, high) : (low, middle);
        }

        return arcs[low..];
    }

    /// <summary>Extends each path by each sound of the letter, priced by the longest context that has seen it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Advance(ReadOnlySpan<Path> paths, char letter, Span<Path> beam)
    {
        var states = MemoryMarshal.Cast<byte, NGramState>(stateBytes.Span);
        var arcs = MemoryMarshal.Cast<byte, NGramArc>(arcBytes.Span);
        var (first, end) = (FirstGraphone(letter), FirstGraphone(letter + 1));
        var priced = end - first <= 256 ? stackalloc bool[end - first] : new bool[end - first];
        var (count, limit) = (0, int.MaxValue);
        for (var parent = 0; parent < paths.Length; parent++)
        {
            priced.Clear();
            for (var (cost, state) = (paths[parent].Cost, paths[parent].State); cost < limit; state = states[state].Backoff.State)
            {
                foreach (var (token, next) in FromToken(arcs[states[state].FirstArc..states[state + 1].FirstArc], first))
                {
                    if (token >= end)
                    {
                        break;
                    }

                    if (!priced[token - first] && cost + next.Cost < limit)
                    {
                        count = Insert(beam, count, new Path(cost + next.Cost, next.State, token, (byte)parent));
                        limit = Math.Min(beam[0].Cost + BeamWidth, count == beam.Length ? beam[^1].Cost : int.MaxValue);
                    }

                    priced[token - first] = true;
                }

                if (state == EmptyContext)
                {
                    break;
                }

                cost += states[state].Backoff.Cost;
            }
        }

        return count;
    }

    /// <summary>The search ran from right to left, so walking back gives the phones in spoken order.</summary>
    private byte[] Trace(Path[] paths, int row, Path path)
    {
        List<byte> phones = [];
        for (; row > 0; path = paths[(--row * BeamSize) + path.Parent])
        {
            Graphones[path.Token].AppendPhones(phones);
        }

        return [.. phones];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FirstGraphone(int letter)
    {
        var graphones = Graphones;
        var (low, high) = (0, graphones.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = graphones[middle].Letter < letter ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private readonly record struct Path(int Cost, int State, ushort Token, byte Parent);
}
