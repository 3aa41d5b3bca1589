using VoiceDaemon.Language.Grammars.Expressions;
using VoiceDaemon.Language.Grammars.Hassil;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Grammars.Transcripts;

/// <summary>Reads Vosk's grammar: a JSON array of phrases, of which one or more are said.</summary>
internal static class PhraseListReader
{
    // Vosk's word for all other speech, which is rejected here in any case.
    private const string Unknown = "[unk]";

    // Vosk's own examples put a whole vocabulary into one phrase, since it lets words leave their order.
    private const int LongestLikelyPhrase = 7;

    public static GrammarDefinition Read(string text, string fileName)
    {
        var transcript = new Transcript(fileName);

        // JSON is YAML, and that loader gives lines.
        var phrases = (new YamlLoader(text.Replace('\t', ' '), fileName, transcript.Definition.Faults).Load()?.Sequence ?? [])
            .Select(item => (Words: Words.Split(item.Text("a phrase").Replace(Unknown, " ", StringComparison.Ordinal)), item.Place))
            .Where(phrase => phrase.Words.Count > 0).ToList();
        transcript.Definition.Warnings.AddRange(phrases.Where(phrase => phrase.Words.Count > LongestLikelyPhrase).Select(
            phrase => phrase.Place.Fault("this phrase is heard only whole; for words in any order, make each a phrase of its own")));
        return phrases.Count > 0
            ? transcript.Of(new Repeat(Expression.OneOf(phrases.Select(phrase => Expression.Phrase(phrase.Words, phrase.Place)))))
            : throw transcript.At(1).Refuse("there are no phrases; write an array such as [\"lamp on\", \"lamp off\"]");
    }
}
