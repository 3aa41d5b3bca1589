using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon.Recognition.Acoustics;

/// <summary>Which neighbours change how a phone is modelled. The numbers are stored in model files.</summary>
internal enum PhoneContext
{
    None = 0,
    Left = 1,
    Both = 2,

    /// <summary>Both neighbours, but one across a word boundary counts as silence.</summary>
    WordInternal = 3,
}

/// <summary>The tied states of each phone in each context, as a table.</summary>
internal sealed class StateMap(int phoneCount, int statesPerPhone, PhoneContext context, ushort[] states)
{
    public const int MostStatesPerPhone = 5;

    public int PhoneCount => phoneCount;

    public int StatesPerPhone => statesPerPhone;

    public PhoneContext Context => context;

    public static StateMap Tabulate(int phoneCount, int statesPerPhone, PhoneContext context, Func<int, int, int, int, int> stateOf)
    {
        int lefts = context == PhoneContext.None ? 1 : phoneCount;
        int rights = context is PhoneContext.Both or PhoneContext.WordInternal ? phoneCount : 1;
        var states =
            from left in Enumerable.Range(0, lefts)
            from phone in Enumerable.Range(0, phoneCount)
            from right in Enumerable.Range(0, rights)
            from position in Enumerable.Range(0, statesPerPhone)
            select checked((ushort)stateOf(left, phone, right, position));
        return new StateMap(phoneCount, statesPerPhone, context, [.. states]);
    }

    public static StateMap Read(ModelReader reader) =>
        new(reader.Read<int>(), reader.Read<int>(), reader.Read<PhoneContext>(), reader.ReadArray<ushort>());

    public ReadOnlySpan<ushort> StatesOf(int left, int phone, int right)
    {
        int row = context switch
        {
            PhoneContext.None => phone,
            PhoneContext.Left => left * phoneCount + phone,
            _ => (left * phoneCount + phone) * phoneCount + right,
        };
        return states.AsSpan(row * statesPerPhone, statesPerPhone);
    }

    /// <summary>The tied states of silence, in any context.</summary>
    public int[] SilentStates() =>
    [
        .. Enumerable.Range(0, PhoneCount * PhoneCount)
            .SelectMany(pair => StatesOf(pair / PhoneCount, PhoneSet.Silence, pair % PhoneCount).ToArray())
            .Distinct()
            .Select(state => (int)state),
    ];

    public void Write(ModelWriter writer)
    {
        writer.Write(phoneCount);
        writer.Write(statesPerPhone);
        writer.Write(context);
        writer.WriteArray<ushort>(states);
    }
}
