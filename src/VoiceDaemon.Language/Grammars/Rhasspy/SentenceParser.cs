using System.Text.RegularExpressions;
using VoiceDaemon.Language.Grammars.Expressions;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Grammars.Rhasspy;

/// <summary>
/// Parses one template:
/// <code>
/// choice = sequence { "|" sequence }
/// item   = (word | range | $slot | &lt;rule&gt; | "(" choice ")" | "[" choice "]") output { "{" name output "}" }
/// output = [ ":" (word | "(" words ")") ] { "!" converter }
/// </code>
/// </summary>
/// <param name="intent">The intent whose rules are in reach, or null in a slot file.</param>
internal sealed partial class SentenceParser(string text, string? intent, Place place, RhasspyScope scope)
{
    private int position;
    private bool hasWildcard;

    private char? Next => position < text.Length ? text[position] : null;

    /// <summary>Elsewhere an exclamation mark is punctuation, as in a film's title.</summary>
    private bool IsAtConverter => Next == '!' && position + 1 < text.Length && char.IsLetter(text[position + 1]);

    public Fragment Parse()
    {
        Fragment whole = Choice(nesting: 0);
        return Next is { } stray ? throw place.Refuse($"'{stray}' closes nothing; remove it, or add its opening bracket")
            : hasWildcard ? Fragment.Void
            : whole;
    }

    private Fragment Choice(int nesting) => scope.Nested(place, () =>
    {
        List<Fragment> options = [Sequence(nesting)];
        while (Take('|'))
        {
            options.Add(Sequence(nesting));
        }

        return Fragment.OneOf(options);
    });

    private Fragment Sequence(int nesting)
    {
        // Plain words are gathered, so that a name of several costs one substitution and shares its first words with other names.
        List<Fragment> items = [];
        List<string> plain = [];
        for (SkipSpaces(); Next is not (null or '|' or ')' or ']' or '>' or '}'); SkipSpaces())
        {
            string word = Word();
            if (word is not ("" or "*" or ['$', ..]) && !IsAtSuffix() && !Numeral.IsMatch(word))
            {
                plain.Add(word);
                continue;
            }

            EndPlainWords();
            items.Add(Tags(Output(word != "" || Next == ':' || IsAtConverter ? Atom(word) : Bracketed(nesting + 1))));
        }

        EndPlainWords();
        return Fragment.InOrder(items);

        void EndPlainWords()
        {
            if (plain.Count > 0)
            {
                items.Add(Fragment.Literal(string.Join(' ', plain), place, scope.Definition));
                plain.Clear();
            }
        }
    }

    private Fragment Atom(string word)
    {
        if (word.StartsWith('$'))
        {
            return scope.Slot(word[1..], place);
        }

        if (word == "*")
        {
            scope.Definition.LeaveOut(place, "'*' stands for any words, which cannot be heard, so the sentence is left out");
            hasWildcard = true;
        }

        Match numeral = Numeral.Match(word);
        if (numeral.Groups["to"].Success)
        {
            return scope.Range([.. word.Split(["..", ","], StringSplitOptions.None)], place);
        }

        Fragment literal = Fragment.Literal(word, place, scope.Definition);
        return numeral.Success && Converters.ToNumber(word) is { } number ? literal.Substitute(SlotValue.FromNumber(number)) : literal;
    }

    private Fragment Bracketed(int nesting)
    {
        if (nesting > GrammarLimits.Nesting)
        {
            throw place.Refuse($"brackets nest more than {GrammarLimits.Nesting} deep; flatten them");
        }

        char opening = text[position++];
        if (opening is '<' or '{')
        {
            return opening == '<'
                ? scope.Rule(Until('<', '>'), intent, place)
                : throw place.Refuse("a tag follows the words that it names, as in (red | green){color}; for a list, write $name{name}");
        }

        Fragment inner = Choice(nesting);
        Close(opening, opening == '(' ? ')' : ']');
        return opening == '(' ? inner : Fragment.OneOf([inner, Fragment.Empty]);
    }

    private Fragment Output(Fragment fragment, bool isInTag = false)
    {
        if (Take(':'))
        {
            string output = Take('(') ? Until('(', ')') : isInTag ? TagText(endsAtColon: false) : Word(endsAtColon: false);
            fragment = fragment.Substitute(SlotValue.FromText(CanonicalForms.Compose(output)));
        }

        for (int count = 0; IsAtConverter; count++)
        {
            position++;
            fragment = count < GrammarLimits.Nesting ? Converters.Apply(fragment, Word(), place) : throw TooMany("converters");
        }

        return fragment;
    }

    private Fragment Tags(Fragment fragment)
    {
        for (int count = 0; SkipSpaces() && Take('{'); count++)
        {
            string name = CanonicalForms.Compose(TagText(endsAtColon: true));
            if (name == "" || name.Contains('='))
            {
                throw place.Refuse("a tag is written {name} or {name:value}");
            }

            fragment = count < GrammarLimits.Nesting ? Output(fragment, isInTag: true).Then(new Mark.Capture(name)) : throw TooMany("tags");
            SkipSpaces();
            Close('{', '}');
        }

        return fragment;
    }

    private bool IsAtSuffix() => Next == ':' || IsAtConverter || text.AsSpan(position).TrimStart().StartsWith('{');

    private string Word(bool endsAtColon = true) =>
        While(letter => !char.IsWhiteSpace(letter) && !"()[]{}<>|".Contains(letter) && !(endsAtColon && letter == ':'));

    private string TagText(bool endsAtColon) => While(letter => letter is not ('{' or '}') && !(endsAtColon && letter == ':')).Trim();

    private string While(Func<char, bool> belongs)
    {
        int start = position;
        while (Next is { } letter && belongs(letter) && !IsAtConverter)
        {
            position++;
        }

        return text[start..position];
    }

    private string Until(char opening, char closing)
    {
        int start = position;
        position = text.IndexOf(closing, position) is >= 0 and int end ? end : text.Length;
        Close(opening, closing);
        return text[start..(position - 1)].Trim();
    }

    private void Close(char opening, char closing)
    {
        if (!Take(closing))
        {
            throw place.Refuse($"'{opening}' is never closed; add '{closing}'");
        }
    }

    private bool Take(char letter)
    {
        bool isNext = Next == letter;
        position += isNext ? 1 : 0;
        return isNext;
    }

    /// <returns>Whether anything follows.</returns>
    private bool SkipSpaces()
    {
        position = text.Length - text.AsSpan(position).TrimStart().Length;
        return Next is not null;
    }

    private GrammarException TooMany(string what) =>
        place.Refuse($"more than {GrammarLimits.Nesting} {what} follow each other; remove some");

    /// <summary>75, 0..100 or 0..100,5, and also what is meant as a range but is none.</summary>
    [GeneratedRegex(@"\A-?[0-9]+((\.[0-9]+)?\.\.(?<to>.*))?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Numeral { get; }
}
