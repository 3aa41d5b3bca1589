using System.Text.RegularExpressions;
using VoiceDaemon.Language.Grammars.Actions;

namespace VoiceDaemon.Language.Grammars.Hassil;

/// <summary>Reads one item under an intent's <c>actions</c>.</summary>
/// <param name="parse">Parses a template, and checks its slots against the intent's.</param>
/// <param name="parseRemark">The same for what is said about a device's reply.</param>
internal sealed partial class ActionReader(
    FaultList faults, Func<string, Place, TextTemplate> parse, Func<YamlValue, TextTemplate> parseRemark)
{
    private const int LargestPayloadNodes = 10_000;

    public ActionTemplate Read(YamlValue action)
    {
        action.CheckKeys("an action", faults, ["topic", "payload", "qos", "retain", "reply"]);
        YamlValue topic = action["topic"] ?? throw action.Place.Refuse("the action needs a 'topic'");
        return new ActionTemplate(ReadTopic(topic), ReadPayload(action["payload"], action.Place))
        {
            QualityOfService = (action["qos"]?.WholeNumber("qos") ?? 1) is >= 0 and <= 2 and var level
                ? level
                : throw action["qos"]!.Place.Refuse("'qos' must be 0, 1 or 2"),
            Retain = action["retain"]?.Flag("retain") ?? false,
            Reply = action["reply"] is { } reply ? ReadReply(reply) : null,
        };
    }

    /// <summary>YAML reads an unquoted <c>{speed}</c> as a mapping whose one key has no value.</summary>
    private static string? BareSlot(YamlValue value) =>
        value.Mapping is { Count: 1 } mapping && mapping.GetAt(0) is { Value.Value: { IsPlain: true, Scalar: "" } } only
            ? $"{{{only.Key}}}"
            : null;

    [GeneratedRegex("""\A\s*(\{\s*["'}]|\[|")""")]
    private static partial Regex JsonBeginning();

    private ReplyTemplate ReadReply(YamlValue reply)
    {
        if (reply.Mapping is not null)
        {
            reply.CheckKeys("a reply", faults, ["topic", "timeout", "success", "failure", "no_answer"]);
        }

        YamlValue topic = reply.Mapping is null ? reply : reply["topic"] ?? throw reply.Place.Refuse("the reply needs a 'topic'");
        decimal? seconds = reply["timeout"]?.Number("timeout");
        return ReadTopic(topic) is var template && template.Slots.Any()
            ? throw topic.Place.Refuse("a reply's topic cannot hold a slot; use one topic for all replies")
            : seconds is < 0.1m or > 600 ? throw reply["timeout"]!.Place.Refuse("'timeout' takes seconds from 0.1 to 600")
            : new(
                template.FixedText,
                seconds is null ? null : TimeSpan.FromSeconds((double)seconds),
                Remark("success"),
                Remark("failure"),
                Remark("no_answer"));

        TextTemplate? Remark(string key) => reply[key] is { } remark ? parseRemark(remark) : null;
    }

    private TextTemplate ReadTopic(YamlValue value)
    {
        TextTemplate topic = parse(value.Text("'topic'"), value.Place);
        if (topic.FixedText.EnumerateRunes().Any(rune => rune.Value != '/' && !TopicText.FitsInLevel(rune)))
        {
            throw value.Place.Refuse("a topic to publish on cannot hold '+', '#' or control characters; name one topic");
        }

        if (topic is { FixedText: "", Slots: var slots } && !slots.Any())
        {
            throw value.Place.Refuse("'topic' is empty");
        }

        return topic.Slots.Any() && topic.Beginning.StartsWith(TopicText.OwnPrefix, StringComparison.Ordinal)
            ? throw value.Place.Refuse($"topics under {TopicText.OwnPrefix} control the daemon, so a slot may not choose one; write it out")
            : topic;
    }

    private PayloadTemplate ReadPayload(YamlValue? payload, Place action)
    {
        string? text = payload is null || payload.IsBlank ? "" : payload.Scalar ?? BareSlot(payload);
        Place place = payload?.Place ?? action;
        if (text is null || JsonBeginning().IsMatch(text))
        {
            YamlValue json = text is null ? payload! : LoadJson(text, place);
            return json.Size > LargestPayloadNodes
                ? throw place.Refuse($"the payload has more than {LargestPayloadNodes} values; shorten it")
                : ReadJson(json, text is null ? null : place);
        }

        TextTemplate plain = parse(text, place);
        return plain.Slots.Any() && plain.FixedText.Contains('"')
            ? throw place.Refuse("the payload is not JSON, so a slot could end its quotes; write it as JSON, or leave the quotes out")
            : new PayloadTemplate.Plain(plain);
    }

    private static YamlValue LoadJson(string text, Place place)
    {
        try
        {
            var inner = new FaultList();
            YamlValue json = new YamlLoader(text, place.File, inner).Load()!;
            inner.ThrowIfAny();
            return json;
        }
        catch (GrammarException)
        {
            throw place.Refuse("the payload starts like JSON, but is not; check its brackets, quotes and commas");
        }
    }

    /// <param name="inText">Where the JSON stands, if it was written inside a string and so counts its own lines.</param>
    private PayloadTemplate ReadJson(YamlValue value, Place? inText) => value switch
    {
        _ when BareSlot(value) is { } slot => new PayloadTemplate.Quoted(parse(slot, inText ?? value.Place)),
        { Mapping: { } members } => new PayloadTemplate.Members([.. members.Select(member => member.Key.Contains('{')
            ? throw (inText ?? member.Value.Key).Refuse("a slot cannot be part of a JSON key; put it in the value")
            : (member.Key, ReadJson(member.Value.Value, inText)))]),
        { Sequence: { } items } => new PayloadTemplate.Items([.. items.Select(item => ReadJson(item, inText))]),
        _ when value.Value("a value in the payload") is { Kind: not SlotKind.Text } constant => new PayloadTemplate.Constant(constant),
        _ => new PayloadTemplate.Quoted(parse(value.Scalar!, inText ?? value.Place)),
    };
}
