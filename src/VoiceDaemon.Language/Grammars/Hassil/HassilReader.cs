using VoiceDaemon.Language.Grammars.Dialogue;
using VoiceDaemon.Language.Grammars.Expressions;
using VoiceDaemon.Language.Grammars.Transcripts;

namespace VoiceDaemon.Language.Grammars.Hassil;

/// <summary>Reads Home Assistant's sentence format, with the keys that we add to it.</summary>
internal sealed class HassilReader
{
    private const int Version = 1;

    private static readonly string[] FileKeys =
        ["version", "language", "intents", "lists", "expansion_rules", "skip_words", "wake_phrases", "pronunciations", "dialogue"];

    private static readonly string[] BlockKeys = ["sentences", "slots", "lists", "expansion_rules", "requires_context", "excludes_context"];

    private static readonly string[] IgnoredBlockKeys =
        ["response", "metadata", "required_keywords", "settings", "speech_to_phrase", "example"];

    private readonly GrammarDefinition definition;
    private readonly FaultList faults;
    private readonly TemplateScope fileScope;
    private readonly IReadOnlyDictionary<string, IReadOnlyList<ListValue>>? givenLists;
    private readonly SlotSurvey survey = new();
    private readonly Dictionary<string, TemplateScope> narrowedScopes = [];

    private HassilReader(GrammarDefinition definition, IReadOnlyDictionary<string, IReadOnlyList<ListValue>>? lists) =>
        (this.definition, faults, fileScope, givenLists) = (definition, definition.Faults, new TemplateScope(definition), lists);

    /// <summary>Reads a file, or a folder, in any of the YAML formats.</summary>
    public static GrammarDefinition Read(string text, string fileName)
    {
        var (files, faults) = (new YamlFiles(), new FaultList());
        YamlValue? root = null;
        faults.Try(() => root = YamlFormats.Load(text, fileName, files, faults));
        return Read(root, fileName, files, faults, lists: null);
    }

    private static GrammarDefinition Read(
        YamlValue? root, string fileName, YamlFiles files, FaultList found, IReadOnlyDictionary<string, IReadOnlyList<ListValue>>? lists)
    {
        var definition = new GrammarDefinition(fileName) { ReadWith = others => Read(root, fileName, files, found, others) };
        definition.Includes.AddRange(files.Read);
        definition.Warnings.AddRange(files.Warnings);
        definition.Faults.Try(found.ThrowIfAny);
        if (root is not null)
        {
            definition.Faults.Try(() => new HassilReader(definition, lists).ReadFile(root));
        }

        return definition;
    }

    private void ReadFile(YamlValue root)
    {
        // A newer file may use keys that are unknown here, and faults about those would only mislead.
        if (root["version"] is { } version && version.Number("version") != Version)
        {
            throw version.Place.Refuse(
                $"the grammar is version {version.Scalar}, but this program reads version {Version}; update the program");
        }

        root.CheckKeys("the grammar", faults, FileKeys, "settings", "responses");
        if (root["language"] is { } language)
        {
            faults.Try(() => definition.SetLanguage(language.Text("'language'"), language.Place));
        }

        ReadNames(root, fileScope);
        HomeLists.Supply(fileScope, givenLists, root.Place);
        var script = new ScriptReader(root["dialogue"], fileScope);
        ForEachEntry(root, "intents", (name, place, body) => ReadIntent(name, place, body, script));
        faults.Try(() => definition.Script = script.Read());
        CheckRepeats();
        ReadPhrases(root["skip_words"], definition.SkipPhrases);
        ReadPhrases(root["wake_phrases"], definition.WakePhrases);
        ForEachEntry(root, "pronunciations", ReadPronunciations);
        fileScope.WarnOfUnused();
        if (definition.Intents.Count == 0 && faults.Count == 0)
        {
            throw root.Place.Refuse("the grammar has no intents; add 'intents' with some sentences");
        }
    }

    private void ReadNames(YamlValue owner, TemplateScope scope)
    {
        ForEachEntry(owner, "lists", (name, place, list) =>
            scope.Define(new Template.ListUse(name, null), place, () => ReadList(name, place, list, scope)));
        ForEachEntry(owner, "expansion_rules", (name, place, rule) =>
            scope.Define(new Template.RuleUse(name), place, () => TemplateParser.Parse(rule.Text($"the rule '{name}'"), rule.Place)));
    }

    private Template ReadList(string name, Place place, YamlValue list, TemplateScope scope)
    {
        if (list["values"] is not null)
        {
            definition.ValueLists.AddRange(definition.ValueLists.Contains(name) ? [] : [name]);
            definition.ContactLists.AddRange(list["contacts"]?.Flag("contacts") == true ? [name] : []);
            if (givenLists?.GetValueOrDefault(name) is { } values)
            {
                return ListReader.Given(values, place);
            }
        }

        return new ListReader(scope).Read(name, list, place);
    }

    private void ReadIntent(string name, Place place, YamlValue body, ScriptReader script)
    {
        if (name.StartsWith('('))
        {
            throw place.Refuse("names in brackets are kept for the replies to questions; rename the intent");
        }

        bool isSpeltRight = body.CheckKeys(
            $"the intent '{name}'", faults, ["data", "urgent", "minimum_confidence", "end_pause", .. BehaviorReader.Keys]);
        var intent = new Intent(name);
        if (body["urgent"] is { } urgent)
        {
            bool isAlone = "alone".Equals(urgent.Scalar, StringComparison.OrdinalIgnoreCase);
            faults.Try(() => intent = intent with { IsUrgent = isAlone || urgent.Flag("urgent", ", or alone"), StandsAlone = isAlone });
        }

        if (body["end_pause"] is { } pause)
        {
            faults.Try(() => intent = intent.WithEndPause((double)pause.Number("end_pause"), "'end_pause'", pause.Place));
        }

        if (body["minimum_confidence"] is { } least)
        {
            faults.Try(() => intent = least.Number("minimum_confidence") is >= 0 and <= 1 and var value
                ? intent with { MinimumConfidence = (double)value }
                : throw least.Place.Refuse("'minimum_confidence' must be from 0 to 1, such as 0.9"));
        }

        if (body["data"] is null && isSpeltRight)
        {
            throw place.Refuse($"the intent '{name}' needs 'data', and 'sentences' under that");
        }

        List<(Expression, double)> blocks = [];
        int earlierFaults = faults.Count;
        ForEachItem(body["data"], block => blocks.Add(ReadBlock(block)));
        Expression sentences = Expression.Weighted(blocks);
        sentences = name == SpeechToPhrase.Intent ? Transcript.Quoted(sentences) : sentences;
        intent = new BehaviorReader(body, sentences, fileScope, script, survey).Read(intent, faults.Count == earlierFaults);
        definition.Intents.Add((intent, sentences, place));
    }

    private void CheckRepeats()
    {
        string[] repeatable = [.. definition.Intents.Where(each => each.Intent.Repeats.Count == 0).Select(each => each.Intent.Name)];
        foreach ((Intent intent, _, Place place) in definition.Intents)
        {
            foreach (string name in intent.Repeats.Except(repeatable))
            {
                faults.Add(place, $"there is no intent '{name}' to repeat; {Suggestion.Or(name, repeatable, "name one with sentences")}");
            }
        }
    }

    /// <summary>The weight is the number of sentences, so that they share the intent evenly however they are grouped.</summary>
    private (Expression, double) ReadBlock(YamlValue block)
    {
        bool isSpeltRight = block.CheckKeys("an item of 'data'", faults, BlockKeys, IgnoredBlockKeys);
        if (block["sentences"] is null && isSpeltRight)
        {
            throw block.Place.Refuse("an item of 'data' needs 'sentences'; check that its other keys have no dash of their own");
        }

        var filter = new ContextFilter(block);
        TemplateScope scope = ScopeOf(block, filter);
        List<Expression> sentences = [];
        ForEachItem(block["sentences"], sentence => sentences.Add(Translate(sentence, "a sentence", scope)));
        List<Expression> slots = [];
        ForEachEntry(block, "slots", (name, _, value) =>
            slots.Add(new Mark.Default(new Slot(name, value.Value($"the slot '{name}'"))).AsExpression()));
        if (scope != fileScope)
        {
            scope.WarnOfUnused();
        }

        return (Expression.InOrder([Expression.OneOf(sentences), .. slots, .. filter.Requirements]), sentences.Count);
    }

    /// <summary>Blocks with equal filters share a scope, so that each narrowed list is stored once.</summary>
    private TemplateScope ScopeOf(YamlValue block, ContextFilter filter)
    {
        bool hasNames = (block["lists"] ?? block["expansion_rules"]) is not null;
        if (!hasNames && (filter.Signature == "" ? fileScope : narrowedScopes.GetValueOrDefault(filter.Signature)) is { } known)
        {
            return known;
        }

        var scope = new TemplateScope(definition, fileScope);
        ReadNames(block, scope);
        scope.Narrow(filter.Narrow);
        return hasNames ? scope : narrowedScopes[filter.Signature] = scope;
    }

    private void ReadPhrases(YamlValue? phrases, PhraseSet into) =>
        ForEachItem(phrases, phrase => into.Add(Translate(phrase, "a phrase", fileScope), phrase.Place));

    private void ReadPronunciations(string word, Place place, YamlValue ways)
    {
        if (ways.Items.Count == 0)
        {
            throw place.Refuse($"'{word}' has no pronunciation; write /IPA/, ARPAbet, or words that sound like it");
        }

        ForEachItem(ways, way => definition.Pronunciations.Add(word, way.Text("a pronunciation"), way.Place));
    }

    private static Expression Translate(YamlValue template, string what, TemplateScope scope) =>
        scope.Translate(TemplateParser.Parse(template.Text(what), template.Place), template.Place);

    private void ForEachItem(YamlValue? sequence, Action<YamlValue> read)
    {
        foreach (YamlValue item in sequence?.Items ?? [])
        {
            faults.Try(() => read(item));
        }
    }

    private void ForEachEntry(YamlValue owner, string key, Action<string, Place, YamlValue> read) => faults.Try(() =>
    {
        foreach ((string name, Place place, YamlValue value) in owner[key]?.Entries($"'{key}'") ?? [])
        {
            faults.Try(() => read(name, place, value));
        }
    });
}
