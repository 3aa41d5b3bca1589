using System.Globalization;
using VoiceDaemon.Language.Grammars.Hassil;

namespace VoiceDaemon.Language.Grammars;

/// <summary>Tags such as <c>@urgent</c> in comments, which carry the settings that another program's format has no syntax for.</summary>
/// <param name="placeOfIntentTags">Where the format wants the tags that concern one intent, in words for a fault.</param>
internal sealed class CommentTags(GrammarDefinition definition, string placeOfIntentTags)
{
    private static readonly string[] Known =
    [
        "@urgent", "@minimum_confidence", "@end_pause", "@wake_phrase", "@skip_word", "@pronunciation", "@language_weight", "@word_penalty",
    ];

    /// <summary>Applies a line's tags, each of which runs to the next or to the end.</summary>
    /// <returns>The intent that the comment is about, if there is one, as the tags leave it.</returns>
    public Intent? Read(string line, Intent? intent, Place place)
    {
        string[] words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        int end = words.Length;
        var tags = new Stack<string[]>();
        for (int start = end - 1; start >= 0; start--)
        {
            if (words[start].StartsWith('@'))
            {
                tags.Push(words[start..end]);
                end = start;
            }
        }

        foreach (string[] tag in tags)
        {
            definition.Faults.Try(() => intent = Apply(tag[0], tag[1..], intent, place));
        }

        return intent;
    }

    private static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.NaN;

    private Intent? Apply(string tag, string[] arguments, Intent? intent, Place place)
    {
        string text = string.Join(' ', arguments);
        switch (tag)
        {
            case "@urgent" or "@minimum_confidence" or "@end_pause" when intent is null:
                throw place.Refuse($"{tag} belongs in {placeOfIntentTags}");
            case "@urgent":
                return intent! with { IsUrgent = text != "false", StandsAlone = text.Equals("alone", StringComparison.OrdinalIgnoreCase) };
            case "@end_pause":
                return intent!.WithEndPause(Number(text), tag, place);
            case "@minimum_confidence":
                return Number(text) is >= 0 and <= 1 and var least
                    ? intent! with { MinimumConfidence = least }
                    : throw place.Refuse($"{tag} takes a number from 0 to 1, such as 0.9");
            case "@wake_phrase" or "@skip_word":
                PhraseSet phrases = tag == "@wake_phrase" ? definition.WakePhrases : definition.SkipPhrases;
                phrases.Add(new TemplateScope(definition).Translate(TemplateParser.Parse(text, place), place), place);
                break;
            case "@pronunciation":
                definition.Pronunciations.Add(arguments.FirstOrDefault(""), string.Join(' ', arguments.Skip(1)), place);
                break;
            case "@language_weight" or "@word_penalty":
                LanguageWeights given = tag == "@word_penalty" ? new(WordPenalty: Number(text)) : new(LanguageWeight: Number(text));
                definition.Weights = given.Fault is { } fault ? throw place.Refuse(fault) : given.Over(definition.Weights);
                break;
            case "@language" when definition.IsTranscript:
                definition.SetLanguage(text, place);
                break;
            case var _ when Suggestion.Nearest(tag, definition.IsTranscript ? [.. Known, "@language"] : Known) is { } meant:
                throw place.Refuse($"unknown tag '{tag}'; did you mean '{meant}'?");
        }

        return intent;
    }
}
