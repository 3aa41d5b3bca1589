using VoiceDaemon.Recognition.Acoustics;

namespace VoiceDaemon.Recognition.Search;

/// <summary>A way from one unit to the next.</summary>
/// <param name="Word">The word that ends between them.</param>
internal readonly record struct Link(PhoneUnit Unit, float Weight, int Word)
{
    /// <summary>Kept here, so that the search can turn down a link without fetching its unit.</summary>
    public int FirstState { get; } = Unit.States[0];
}

/// <summary>One phone's HMM at one place in the graph, for all the contexts that give it the same states.</summary>
/// <param name="number">Counts from zero within a network.</param>
/// <param name="followers">The phones, as bits, that may come next.</param>
internal sealed class PhoneUnit(int number, int phone, UInt128 followers, ushort[] states, Outlook outlook)
{
    public int Number => number;

    public int Phone => phone;

    public UInt128 Followers => followers;

    public ushort[] States => states;

    public Outlook Outlook => outlook;

    /// <summary>The ways to end the sentence after this phone, where silence is taken to follow.</summary>
    public SentenceEnd[] Endings { get; } = Allows(followers, PhoneSet.Silence) ? outlook.Endings : [];

    public bool IsFinalPause => phone == PhoneSet.Silence && Endings.Length > 0;

    /// <summary>Whether this is a pause that a word can follow.</summary>
    public bool IsInnerPause { get; init; }

    /// <summary>Set when first needed, by <see cref="SearchNetwork.LinksFrom"/>.</summary>
    public Link[]? Links { get; set; }

    public bool CanPrecede(int next) => Allows(followers, next);

    private static bool Allows(UInt128 phones, int phone) => ((phones >> phone) & 1) != 0;
}
