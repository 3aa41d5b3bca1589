using VoiceDaemon.Language.Grammars.Actions;
using VoiceDaemon.Language.Grammars.Dialogue;
using VoiceDaemon.Language.Grammars.Expressions;

namespace VoiceDaemon.Language.Grammars.Hassil;

/// <summary>Reads a grammar's <c>dialogue</c>, and takes from its language whatever that leaves out.</summary>
internal sealed class ScriptReader
{
    private const string InitialContextKey = "initial_context", CallContextKey = "call_context", WakeContextsKey = "wake_contexts";

    private readonly TemplateScope scope;
    private readonly YamlValue? section;
    private ReplySet? yesOrNo;

    public ScriptReader(YamlValue? section, TemplateScope scope)
    {
        (this.section, this.scope) = (section, scope);
        Faults.Try(() =>
            section?.CheckKeys("'dialogue'", Faults, [InitialContextKey, CallContextKey, WakeContextsKey, .. LanguagePack.DialogueKeys]));
    }

    private FaultList Faults => scope.Definition.Faults;

    public (Reply, Expression) Cancel(Place asker) => Answer(ReplyKind.Cancel, "cancel", asker);

    public (Reply, Expression)[] YesNoOrCancel(Place asker) =>
        [Answer(ReplyKind.Yes, "yes", asker), Answer(ReplyKind.No, "no", asker), Cancel(asker)];

    /// <summary>One set for all plain confirmations, so that it is compiled once.</summary>
    public ReplySet PlainConfirmation(Place asker) => yesOrNo ??= new ReplySet(YesNoOrCancel(asker), asker);

    public string LimitsOf(Expression answers, Place asker) =>
        NumberLimits.Of(answers, (key, values) => TextTemplate.Parse(Remark(key), section?[key]?.Place ?? asker).Fill(values));

    /// <summary>Call once the intents have been read.</summary>
    public Script Read()
    {
        var intents = scope.Definition.Intents;
        string initial = section?[InitialContextKey]?.Text($"'{InitialContextKey}'") ?? Script.DefaultContext;
        string? inCall = section?[CallContextKey]?.Text($"'{CallContextKey}'");
        string[] entered = [initial, .. intents.Select(each => each.Intent.NextContext).Append(inCall).OfType<string>()];
        string[] listening = [Script.DefaultContext, .. intents.SelectMany(each => each.Intent.Contexts).Distinct()];
        var script = new Script
        {
            InitialContext = initial,
            Contexts = [.. entered.Union(listening.Skip(1))],
            CallContext = inCall,
            WakeContexts = section?[WakeContextsKey]?.Items.Select(item => item.Text("a context")).ToArray(),
            Remarks = new(
                Remark("which"), Remark("cancelled"), Remark("timed_out"), Remark("too_many"), Remark("nothing_to_repeat"),
                Remark("failed"), Remark("no_answer"), Remark("call_failed")),
        };
        if (script.WakeContexts?.Except(script.Contexts).FirstOrDefault() is { } unknown)
        {
            throw section![WakeContextsKey]!.Place.Refuse(
                $"there is no context '{unknown}'; {Suggestion.Or(unknown, script.Contexts, "name one of the grammar's")}");
        }

        if (script.Contexts.Count > GrammarLimits.Contexts)
        {
            throw intents[0].Place.Refuse($"the grammar has more than {GrammarLimits.Contexts} contexts; join some of them");
        }

        foreach ((Intent intent, _, Place place) in intents.Where(each => each.Intent.NextContext is { } next && !listening.Contains(next)))
        {
            string advice = Suggestion.Or(intent.NextContext!, listening, "only the intents without 'contexts' are heard there");
            scope.Definition.Warnings.Add(place.Fault($"no intent names the context '{intent.NextContext}'; {advice}"));
        }

        return intents.Find(each => each.Intent.ChoiceLabel is not null) is { Intent: not null, Place: var asker }
            ? WithChoices(script, asker)
            : script;
    }

    private Script WithChoices(Script script, Place asker)
    {
        (Reply, Expression)[] options = [.. Templates("choices", asker).Select((each, i) => (new Reply(ReplyKind.Choice, i + 1), each))];
        return script with
        {
            Choices = new ReplySet([.. options, Answer(ReplyKind.No, "no", asker), Cancel(asker)], asker),
            MostChoices = options.Length,
        };
    }

    private (Reply, Expression) Answer(ReplyKind kind, string key, Place asker) =>
        (new Reply(kind), Expression.OneOf(Templates(key, asker)));

    private Expression[] Templates(string key, Place asker) => Texts(key, asker) is [_, ..] texts
        ? [.. texts.Select(each => scope.Translate(TemplateParser.Parse(each.Text, each.Place), each.Place))]
        : throw asker.Refuse(
            $"this question needs words for '{key}' in the language '{scope.Definition.Language}'; add them under 'dialogue'");

    private string Remark(string key) => string.Join(' ', Texts(key, default).Select(each => each.Text));

    private (string Text, Place Place)[] Texts(string key, Place asker) => section?[key] is { } own
        ? [.. own.Items.Select(item => (item.Text($"'{key}'"), item.Place))]
        : [.. scope.Definition.Pack.Dialogue[key].Select(text => (text, asker))];
}
