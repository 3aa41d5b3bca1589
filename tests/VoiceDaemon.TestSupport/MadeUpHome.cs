namespace VoiceDaemon.TestSupport;

/// <summary>Names as a large Home Assistant has them.</summary>
public static class MadeUpHome
{
    public static readonly string[] Areas =
        ["Kitchen", "Living Room", "Bedroom", "Hall", "Office", "Garage", "Garden", "Bathroom", "Attic", "Cellar", "Nursery", "Porch"];

    private static readonly (string Name, string Domain)[] Things =
    [
        ("Lamp", "light"), ("Ceiling Light", "light"), ("Plug", "switch"), ("Fan", "fan"), ("Blind", "cover"), ("Door Lock", "lock"),
        ("Speaker", "media_player"), ("Thermostat", "climate"), ("Humidity", "sensor"), ("Evening", "scene"), ("Heater", "switch"),
    ];

    private static readonly string[] Places =
        ["", "Left", "Right", "North", "South", "Corner", "Window", "Desk", "Shelf", "Main", "Small", "Big", "Old", "New", "Upper",
            "Lower"];

    /// <summary>Up to 2,112, of which the first is "Kitchen Lamp".</summary>
    public static IEnumerable<(string Name, string Domain)> Entities(int count) =>
        (from place in Places
         from thing in Things
         from area in Areas
         select ($"{area} {place} {thing.Name}".Replace("  ", " "), thing.Domain))
        .Take(count);
}
