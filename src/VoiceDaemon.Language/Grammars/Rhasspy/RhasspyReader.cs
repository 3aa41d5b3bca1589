using System.Text;
using VoiceDaemon.Language.Lexicons;
using VoiceDaemon.Language.Phones;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Grammars.Rhasspy;

/// <summary>Reads Rhasspy's <c>sentences.ini</c>, with the slot files, further sentences and custom words of its profile.</summary>
internal static class RhasspyReader
{
    public static GrammarDefinition Read(string text, string fileName) => Read(text, fileName, new Profile(fileName), lists: null);

    private static GrammarDefinition Read(
        string text, string fileName, Profile profile, IReadOnlyDictionary<string, IReadOnlyList<ListValue>>? lists)
    {
        var definition = new GrammarDefinition(fileName) { ReadWith = given => Read(text, fileName, profile, given) };
        var file = new Place(fileName, 0);
        if (profile.Language is { } language)
        {
            definition.SetLanguage(language, file);
        }

        OrderedDictionary<string, IniSection> sections = [];
        new IniFile(definition, sections).Read(text, fileName);
        foreach (string path in profile.MoreSentences)
        {
            definition.Faults.Try(() => new IniFile(definition, sections).Read(profile.Read(path, file), path));
        }

        var scope = new RhasspyScope(definition, sections, profile, lists);
        foreach ((string name, IniSection section) in sections)
        {
            ReadIntent(name, section, scope);
        }

        CheckUnusedRules(sections, scope);
        foreach (string words in profile.CustomWords)
        {
            definition.Faults.Try(() => ReadCustomWords(profile.Read(words, file), words, definition));
        }

        if (definition.Intents.Count == 0 && definition.Faults.Count == 0)
        {
            definition.Faults.Add(new Place(fileName, 1), "the grammar has no sentence; write one under a heading such as [GetTime]");
        }

        definition.Includes.AddRange(profile.FilesRead);
        definition.Folders.AddRange(profile.SentenceFolders);
        return definition;
    }

    private static void ReadIntent(string name, IniSection section, RhasspyScope scope)
    {
        GrammarDefinition definition = scope.Definition;
        if (section.Sentences.Count > 0 && name == RhasspyScope.SharedSection)
        {
            definition.Faults.Add(section.Place, $"the sentences of [{name}] would belong to every intent; give it another name");
        }
        else if (section.Sentences.Count > 0)
        {
            Fragment sentences = Fragment.OneOf([.. section.Sentences.Select(sentence => scope.Parse(sentence.Key, name, sentence.Value))]);
            definition.Intents.Add((section.Intent, sentences.Expression, section.Place));
        }
        else if (section.Rules.Count == 0)
        {
            definition.Warnings.Add(section.Place.Fault($"the intent {name} has no sentences"));
        }
    }

    /// <summary>They are read all the same, so that their faults show now and not on the day when they are first used.</summary>
    private static void CheckUnusedRules(OrderedDictionary<string, IniSection> sections, RhasspyScope scope)
    {
        var unused = sections
            .SelectMany(section => section.Value.Rules, (section, rule) => (Intent: section.Key, Name: rule.Key, rule.Value.Place))
            .Where(rule => !scope.HasRead(rule.Intent, rule.Name))
            .ToList();
        foreach ((string intent, string name, Place place) in unused)
        {
            scope.Definition.Warnings.Add(place.Fault($"the rule <{name}> is never used"));
            scope.Definition.Faults.Try(() => scope.Rule(name, intent, place));
        }
    }

    /// <summary>Small letters alone could be SAMPA, in which they mean other sounds than in IPA.</summary>
    private static string[]?[] PhonesOf(string[] names) => names.All(name => Ascii.IsValid(name))
        ? [.. names.Select(name => name.Any(char.IsLower) ? null : Arpabet.ToIpa(name))]
        : [.. names.Select(name => name.Any(letter => char.IsAscii(letter) && !char.IsLower(letter)) ? null : new[] { name })];

    /// <summary>Each of Rhasspy's speech systems has its own phones. Only CMUdict's and IPA say the same everywhere.</summary>
    private static void ReadCustomWords(string text, string path, GrammarDefinition definition)
    {
        foreach (LexiconLine line in text.Split('\n').Select((line, index) => LexiconLine.Cut(line, index + 1)).OfType<LexiconLine>())
        {
            var place = new Place(path, line.Number);
            string[]?[] phones = PhonesOf([.. line.Fields()]);
            if (phones.Length > 0 && !phones.Contains(null) && Words.Split(line.Word).Count == 1)
            {
                definition.Pronunciations.Add(line.Word, $"/{string.Join(' ', phones.SelectMany(phone => phone!))}/", place);
            }
            else
            {
                definition.Warnings.Add(place.Fault($"'{line.Word}' is left out, since it is not one word in CMUdict's phones or in IPA"));
            }
        }
    }
}
