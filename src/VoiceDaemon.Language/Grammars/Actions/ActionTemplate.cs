using System.Text;

namespace VoiceDaemon.Language.Grammars.Actions;

/// <summary>An MQTT message that an intent publishes, in the form that some device expects.</summary>
public sealed class ActionTemplate
{
    /// <summary>Stands for the command's id, unless the command has a slot of this name.</summary>
    public const string Id = "id";

    // MQTT 5, section 1.5.4.
    private const int LongestTopicBytes = ushort.MaxValue;

    private readonly TextTemplate topic;
    private readonly PayloadTemplate payload;

    internal ActionTemplate(TextTemplate topic, PayloadTemplate payload) => (this.topic, this.payload) = (topic, payload);

    public int QualityOfService { get; internal init; }

    public bool Retain { get; internal init; }

    public ReplyTemplate? Reply { get; internal init; }

    /// <param name="guardedPrefixes">More places where, as under the daemon's own topics, a slot may not lead.</param>
    /// <exception cref="InvalidDataException">These slots make no message that is safe to send.</exception>
    public (string Topic, string Payload) Fill(IReadOnlyList<Slot> slots, params IReadOnlyList<string> guardedPrefixes)
    {
        string filled = topic.Fill(ValueOf, value => value == "" ? throw Refuse("a slot in the topic is empty") : TopicText.Escape(value));
        if (topic.Slots.Any() && guardedPrefixes.Append(TopicText.OwnPrefix).Any(each => filled.StartsWith(each, StringComparison.Ordinal)))
        {
            throw Refuse($"a slot may not lead to the control topic {filled}");
        }

        return Encoding.UTF8.GetByteCount(filled) > LongestTopicBytes
            ? throw Refuse("the topic is too long")
            : (filled, payload.Fill(ValueOf));

        SlotValue ValueOf(string name) => slots.FirstOrDefault(slot => slot.Name == name) is { Name: not null } found
            ? found.Value
            : throw Refuse($"{{{name}}} has no value");
    }

    private InvalidDataException Refuse(string cause) => new(topic.Place.Fault(cause).ToString());
}
