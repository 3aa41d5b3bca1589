using System.Collections.Concurrent;
using System.Globalization;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.LiveGrammar;

/// <summary>The names are stored.</summary>
internal enum Choice
{
    Microphone,
    Sensitivity,
    Model,
    Contacts,
}

/// <summary>
/// What was picked in the console in place of a setting. It outlives a restart for as long as that setting stays as it was, so the
/// later of the two always wins.
/// </summary>
internal sealed class Choices(DaemonSettings settings, StateStore store)
{
    private readonly ConcurrentDictionary<Choice, string?> kept = new();

    /// <summary>Null where the setting holds.</summary>
    public string? this[Choice choice]
    {
        get => kept.GetOrAdd(choice, Read);
        set
        {
            kept[choice] = value;
            store.Write(StoredName(choice), value is null ? null : new() { ["value"] = value, ["instead_of"] = Replaced(choice) });
        }
    }

    private static string StoredName(Choice choice) => $"choice-{choice}".ToLowerInvariant();

    private string? Read(Choice choice) => store.Read(StoredName(choice), stored =>
        Holds(choice, stored.GetProperty("instead_of").GetString() ?? "") ? stored.GetProperty("value").GetString() : null);

    // A model belongs to the grammar that it was picked for. Contacts are the user's, whatever the grammar.
    private bool Holds(Choice choice, string replaced) =>
        choice == Choice.Contacts
            ? replaced.StartsWith($"{settings.Contacts} for ", StringComparison.Ordinal)
            : replaced == Replaced(choice);

    private string Replaced(Choice choice) => choice switch
    {
        Choice.Microphone => settings.Input.Name ?? "",
        Choice.Sensitivity => settings.Sensitivity.ToString(CultureInfo.InvariantCulture),
        Choice.Model => $"{settings.Model} for {Path.GetFullPath(settings.Grammar)}",
        _ => $"{settings.Contacts} for {Path.GetFullPath(settings.Grammar)}",
    };
}
