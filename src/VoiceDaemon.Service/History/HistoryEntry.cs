using System.Text.Json;
using System.Text.Json.Serialization;

namespace VoiceDaemon.Service.History;

/// <summary>A command or a near miss. The names are stored. A later line of the same id, with no time, adds fates or audio.</summary>
public sealed record HistoryEntry(Guid Id)
{
    public DateTimeOffset? Time { get; init; }

    public string? Text { get; init; }

    public string? Intent { get; init; }

    public JsonElement? Slots { get; init; }

    /// <summary>Why it was refused, if it was.</summary>
    public string? Reason { get; init; }

    public double? Confidence { get; init; }

    public double? Threshold { get; init; }

    /// <summary>Its least certain word.</summary>
    public string? Weakest { get; init; }

    /// <summary>What else that word may have been.</summary>
    public string? Competitor { get; init; }

    public string? Context { get; init; }

    /// <summary>Of the grammar.</summary>
    public string? Revision { get; init; }

    /// <summary>Each a <see cref="Fate"/>, in order.</summary>
    public IReadOnlyList<string>? Fates { get; init; }

    /// <summary>Its recording's path. Old recordings are deleted sooner than old entries.</summary>
    public string? Audio { get; init; }

    public string ToJson() => ResultJson.Text(writer => JsonSerializer.Serialize(writer, this, HistoryJson.Default.HistoryEntry));

    internal HistoryEntry And(HistoryEntry? later) =>
        later is null ? this : this with { Fates = [.. (Fates ?? []).Union(later.Fates ?? [])], Audio = later.Audio ?? Audio };
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(HistoryEntry))]
internal sealed partial class HistoryJson : JsonSerializerContext;
