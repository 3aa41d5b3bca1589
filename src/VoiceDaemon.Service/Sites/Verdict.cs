using System.Text.Json.Serialization;
using VoiceDaemon.Language.Grammars.Actions;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Mqtt;

namespace VoiceDaemon.Service.Sites;

/// <summary>A command or a rejection, with all that only the grammar's holder can make for it.</summary>
/// <param name="Actions">What is published before it.</param>
/// <param name="Id">The result's, since the wire leaves that out.</param>
/// <param name="HermesIntent">The command as Rhasspy would give it, if the site wants that.</param>
internal sealed record Verdict(RecognitionResult Result, IReadOnlyList<Message> Actions, Guid? Id = null, string? HermesIntent = null)
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsUrgent { get; init; }

    /// <summary>Its text as hassil would match it, where that differs.</summary>
    public string? Written { get; init; }

    /// <summary>What to say once it has been carried out.</summary>
    public string? Response { get; init; }

    /// <summary>What its last action asks of baresip.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public TelephoneAction Telephone { get; init; }

    /// <inheritdoc cref="Dialogue.Outcome.HeardAt"/>
    [JsonIgnore]
    public TimeSpan HeardAt { get; init; }

    /// <summary>Gives a message that comes of it its id, its age and its urgency.</summary>
    public Message Stamp(Message message) => message with { Id = Result.Id, HeardAt = HeardAt, IsUrgent = IsUrgent };
}
