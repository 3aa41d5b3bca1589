using System.Text.Json;

namespace VoiceDaemon.Service.Integrations.Wyoming;

/// <param name="Data">The header's own data, with the data that followed the header on top.</param>
internal sealed record WyomingEvent(string Type, IReadOnlyDictionary<string, JsonElement> Data, byte[] Payload)
{
    /// <summary>Null if the field is absent or null.</summary>
    /// <exception cref="InvalidDataException">It is no whole number, or out of range.</exception>
    public static int? Number(IReadOnlyDictionary<string, JsonElement> fields, string name, int least, int most) =>
        fields.GetValueOrDefault(name) switch
        {
            { ValueKind: JsonValueKind.Undefined or JsonValueKind.Null } => null,
            { ValueKind: JsonValueKind.Number } field when field.TryGetDouble(out double value)
                && double.IsInteger(value) && value >= least && value <= most => (int)value,
            _ => throw new InvalidDataException($"'{name}' must be a whole number from {least} to {most}"),
        };
}
