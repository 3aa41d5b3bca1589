namespace VoiceDaemon.Language.Numbers;

/// <summary>A unit of measurement.</summary>
/// <param name="Size">In the smallest unit of its dimension.</param>
internal sealed record Unit(string Name, string Dimension, decimal Size)
{
    public const string Time = "time";

    /// <summary>Largest first within each dimension. The inch and the pound are those of the 1959 agreement.</summary>
    public static IReadOnlyList<Unit> All { get; } =
    [
        new("day", Time, 86_400), new("hour", Time, 3600), new("minute", Time, 60), new("second", Time, 1),
        new("kilometer", "length", 1_000_000), new("meter", "length", 1000), new("foot", "length", 304.8m),
        new("inch", "length", 25.4m), new("centimeter", "length", 10), new("millimeter", "length", 1),
        new("kilogram", "mass", 1000), new("pound", "mass", 453.59237m), new("ounce", "mass", 28.349523125m), new("gram", "mass", 1),
        new("liter", "volume", 1000), new("milliliter", "volume", 1),
        new("turn", "angle", 360), new("degree", "angle", 1),
    ];

    /// <summary>Takes British spellings and plurals too.</summary>
    public static Unit? Find(string name)
    {
        name = name.ToLowerInvariant().Replace("tre", "ter", StringComparison.Ordinal);
        name = name switch { "feet" => "foot", "inches" => "inch", _ => name.TrimEnd('s') };
        return All.FirstOrDefault(unit => unit.Name == name);
    }
}
