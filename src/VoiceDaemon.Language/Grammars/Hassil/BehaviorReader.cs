using VoiceDaemon.Language.Grammars.Actions;
using VoiceDaemon.Language.Grammars.Dialogue;
using VoiceDaemon.Language.Grammars.Expressions;

namespace VoiceDaemon.Language.Grammars.Hassil;

/// <summary>Reads what one intent does once it is heard: its contexts, its questions and its actions.</summary>
internal sealed class BehaviorReader(YamlValue body, Expression sentences, TemplateScope scope, ScriptReader script, SlotSurvey survey)
{
    public static readonly string[] Keys =
    [
        "contexts", "set_context", "ask", "choose", "confirm", "corrections", "repeats", "actions", "telephone", "response", "keep_all",
        "signs",
    ];

    private static readonly string[] DelayingKeys = ["contexts", "ask", "choose", "confirm", "repeats"];

    private static readonly OrderedDictionary<string, ReplyKind> Corrections = new()
    {
        ["replace"] = ReplyKind.Replace,
        ["append"] = ReplyKind.Append,
        ["delete"] = ReplyKind.Delete,
        ["undo"] = ReplyKind.Undo,
    };

    private readonly FaultList faults = scope.Definition.Faults;

    /// <summary>Null where the sentences have faults, which would only be echoed by faults about their slots.</summary>
    private FilledSlots? slots;
    private TimeSpan? endPause;

    public Intent Read(Intent intent, bool areSentencesSound)
    {
        slots = areSentencesSound && Keys.Any(key => body[key] is not null) ? survey.Of(sentences) : null;
        endPause = intent.EndPause;
        foreach (string key in DelayingKeys.Where(key => intent.IsUrgent && body[key] is not null))
        {
            faults.Add(body[key]!.Place, $"an urgent intent is carried out at once and in every context; remove '{key}' or 'urgent'");
        }

        // The order matters: 'ask' and 'telephone' add slots that the templates after them may use.
        With("contexts", value => intent with { Contexts = Names(value, "a context") });
        With("set_context", value => intent with { NextContext = value.Text("'set_context'") });
        With("ask", value => intent with { SlotQuestions = [.. value.Entries("'ask'").Select(ReadSlotQuestion)] });
        With("telephone", value => intent with { Telephone = ReadTelephone(value) });
        With("choose", value => intent with { ChoiceLabel = Prompt(value, "'choose'") });
        With("confirm", value => intent with { Confirmation = ReadConfirmation(value) });
        With("repeats", value => intent with { Repeats = ReadRepeats(value) });
        With("actions", value => intent with { Actions = ReadActions(value) });
        With("response", value => intent with { Response = Prompt(value, "'response'") });
        With("keep_all", value => intent with { KeepsAll = [.. value.Items.Select(item => SlotName(item.Text("a slot"), item.Place))] });
        With("signs", value => intent with { Signs = [.. value.Entries("'signs'").SelectMany(ReadSigns)] });
        if (body["corrections"] is { } corrections && (body["confirm"] is null || IsFlag(body["confirm"]!)))
        {
            faults.Add(corrections.Place, "corrections are replies to a confirmation; add 'confirm' with a prompt that reads back");
        }

        return intent;

        void With(string key, Func<YamlValue, Intent> read) => faults.Try(() => intent = body[key] is { } value ? read(value) : intent);
    }

    private static string[] Names(YamlValue value, string what) => [.. value.Items.Select(item => item.Text(what))];

    private static bool IsFlag(YamlValue value) =>
        value.IsPlain && value.Scalar?.ToLowerInvariant() is "true" or "false" or "yes" or "no" or "on" or "off";

    private (string, Question) ReadSlotQuestion((string Slot, Place Place, YamlValue Value) entry)
    {
        (string slot, Place place, YamlValue question) = entry;
        if (question.Mapping is not null)
        {
            question.CheckKeys("a question", faults, ["prompt", "answers"]);
        }

        int earlierFaults = faults.Count;
        Expression answers = question["answers"] is { } own ? Sentences(own) : scope.Translate(new Template.ListUse(slot, slot), place);
        FilledSlots answered = survey.Of(answers);
        if (faults.Count == earlierFaults && !answered.Always.Contains(slot))
        {
            faults.Add(place, $"an answer leaves the slot {{{slot}}} empty; put it in each of them");
        }

        slots = slots?.And(answered).And(FilledSlots.Of(slot));
        YamlValue prompt = question.Mapping is null ? question : question["prompt"] ?? throw place.Refuse("the question needs a 'prompt'");
        var replies = new ReplySet([(new Reply(ReplyKind.Replace), answers), script.Cancel(place)], place, endPause);
        return (slot, new Question(Prompt(prompt, "a prompt"), replies, script.LimitsOf(answers, place)));
    }

    private IEnumerable<Sign> ReadSigns((string Slot, Place Place, YamlValue Value) entry) =>
        from direction in entry.Value.Entries("a sign, such as {direction: [left, down]},")
        select new Sign(
            SlotName(entry.Slot, entry.Place),
            SlotName(direction.Name, direction.Place),
            [.. direction.Value.Items.Select(item => item.Value("a direction"))]);

    private string SlotName(string slot, Place place)
    {
        if (slots?.Sometimes.Contains(slot) == false)
        {
            string advice = Suggestion.Or(slot, slots.Sometimes.Order(StringComparer.Ordinal), "use a slot of its sentences");
            faults.Add(place, $"the intent has no slot {{{slot}}}; {advice}");
        }

        return slot;
    }

    private TelephoneAction ReadTelephone(YamlValue value)
    {
        TelephoneAction action = value.Text("'telephone'") switch
        {
            "dial" => TelephoneAction.Dial,
            "answer" => TelephoneAction.Answer,
            "hang_up" => TelephoneAction.HangUp,
            "mute" => TelephoneAction.Mute,
            "unmute" => TelephoneAction.Unmute,
            "tones" => TelephoneAction.Tones,
            _ => throw value.Place.Refuse("'telephone' must be dial, answer, hang_up, mute, unmute or tones"),
        };
        if (action == TelephoneAction.Dial && slots?.Always.Contains(TelephoneSlots.Contact) == true)
        {
            slots = slots.And(FilledSlots.Of(TelephoneSlots.Number, TelephoneSlots.Kind));
            return body["choose"] is null
                ? throw value.Place.Refuse("several contacts may fit one name; add 'choose', such as \"{contact}, {kind}\"")
                : action;
        }

        return action is TelephoneAction.Dial or TelephoneAction.Tones && slots?.Always.Contains(TelephoneSlots.Number) == false
            ? throw value.Place.Refuse("to dial, every sentence needs {number}, or every sentence {contact}; add it, or 'ask' for it")
            : action;
    }

    private Question? ReadConfirmation(YamlValue value)
    {
        if (IsFlag(value))
        {
            return value.Flag("confirm") ? new Question(null, script.PlainConfirmation(value.Place)) : null;
        }

        ReplySet replies = body["corrections"] is { } corrections ? ReadCorrections(corrections) : script.PlainConfirmation(value.Place);
        return new Question(Prompt(value, "'confirm'"), replies);
    }

    private ReplySet ReadCorrections(YamlValue value)
    {
        value.CheckKeys("'corrections'", faults, [.. Corrections.Keys]);
        var corrections = Corrections.Where(each => value[each.Key] is not null)
            .ToDictionary(each => each.Value, each => Sentences(value[each.Key]!));
        if (value["delete"] is { } delete && value["append"] is null)
        {
            throw delete.Place.Refuse("'delete' shortens the slot that 'append' lengthens; add 'append'");
        }

        slots = corrections.Values.Aggregate(slots, (known, correction) => known?.And(survey.Of(correction) with { Always = [] }));
        var replies = script.YesNoOrCancel(value.Place).Concat(corrections.Select(each => (new Reply(each.Key), each.Value)));
        return new(replies, value.Place, endPause)
        {
            EditedSlots = [.. survey.Of(corrections.GetValueOrDefault(ReplyKind.Append, Expression.Empty)).Sometimes],
        };
    }

    private string[] ReadRepeats(YamlValue value) =>
        Keys.FirstOrDefault(key => key is not ("repeats" or "contexts") && body[key] is not null) is { } other
            ? throw value.Place.Refuse($"an intent that repeats does all that the repeated one does; remove '{other}'")
            : Names(value, "an intent's name");

    private List<ActionTemplate> ReadActions(YamlValue value)
    {
        var reader = new ActionReader(
            faults,
            (text, place) => Checked(TextTemplate.Parse(text, place), mustBeFilled: true, ActionTemplate.Id),
            remark => Checked(TextTemplate.Parse(remark.Text("a remark"), remark.Place), mustBeFilled: false, ReplyTemplate.Message));
        List<ActionTemplate> actions = [];
        foreach (YamlValue item in value.Items)
        {
            faults.Try(() => actions.Add(reader.Read(item)));
        }

        return actions;
    }

    private Expression Sentences(YamlValue templates) => Expression.OneOf(
        templates.Items.Select(item => scope.Translate(TemplateParser.Parse(item.Text("a sentence"), item.Place), item.Place)));

    private TextTemplate Prompt(YamlValue value, string what) =>
        Checked(TextTemplate.Parse(value.Text(what), value.Place), mustBeFilled: false);

    /// <param name="builtIn">A name that needs no slot.</param>
    private TextTemplate Checked(TextTemplate template, bool mustBeFilled, string? builtIn = null)
    {
        foreach (string slot in template.Slots.Where(slot => slot != builtIn || slots?.Sometimes.Contains(slot) == true))
        {
            if (slots?.Sometimes.Contains(SlotName(slot, template.Place)) == true && mustBeFilled && !slots.Always.Contains(slot))
            {
                faults.Add(template.Place, $"some sentences leave {{{slot}}} out; give it a fixed value under 'slots', or 'ask' for it");
            }
        }

        return template;
    }
}
