namespace VoiceDaemon.Language.Grammars.Expressions;

/// <summary>
/// A silent step that builds a sentence's meaning. Lists and numbers work out a pending value without knowing which slot
/// it is for, which is what lets them be stored once; the caller then stores it.
/// </summary>
internal abstract record Mark
{
    /// <summary>Sets the pending value.</summary>
    public sealed record Value(SlotValue Constant) : Mark;

    /// <summary>Begins a list that holds only these numbers, where a speaker may well say another.</summary>
    public sealed record Numbers(IReadOnlyList<NumberRange> Ranges) : Mark;

    /// <summary>Adds to the pending number, which starts at zero.</summary>
    public sealed record Add(decimal Amount) : Mark;

    /// <summary>Multiplies the pending number.</summary>
    public sealed record Multiply(decimal Factor) : Mark;

    /// <summary>Gives the pending number the minus that was said.</summary>
    public sealed record Negate : Mark;

    /// <summary>Sets the pending number aside, to be added to what follows, as an hour is to its minutes.</summary>
    public sealed record Carry : Mark;

    /// <summary>Ends a list that can say more numbers than it holds. One that it lacks puts its slot out of range.</summary>
    /// <param name="Rounds">Whether a number between two steps is taken as the nearer.</param>
    public sealed record Check(NumberRange Range, bool Rounds) : Mark;

    /// <summary>Begins the list of names, whose words count for more than any other reading of them.</summary>
    public sealed record Names : Mark;

    /// <summary>Tells something of the last value, for a <see cref="Require"/> to find.</summary>
    public sealed record Provide(Slot Fact) : Mark;

    /// <summary>The sentence is no command unless a value has provided this. What it provided may fill a slot.</summary>
    public sealed record Require(string Key, string? Slot = null) : Mark;

    /// <summary>Lengthens the pending text.</summary>
    public sealed record Append(string Digits) : Mark;

    /// <summary>Moves the pending value into a slot or, with no name, drops it.</summary>
    public sealed record Store(string? Name) : Mark;

    /// <summary>Starts the words that the matching <see cref="Close"/> puts in a slot, or that a <see cref="Rewrite"/> acts on.</summary>
    public sealed record Open : Mark;

    public sealed record Close(string Name) : Mark;

    /// <summary>Acts on what the words since the matching <see cref="Open"/> stand for, which at first is those words.</summary>
    public abstract record Rewrite : Mark;

    /// <summary>Makes the words stand for a value, or for nothing if that is empty text.</summary>
    public sealed record Substitute(SlotValue Constant) : Rewrite;

    /// <summary>Makes the words stand for the pending number.</summary>
    public sealed record SubstituteNumber : Rewrite;

    /// <summary>Makes the words the pending value.</summary>
    public sealed record Quote : Rewrite;

    public sealed record Convert(Func<SlotValue, SlotValue> Converter) : Rewrite;

    /// <summary>Puts what the words stand for in a slot.</summary>
    public sealed record Capture(string Name) : Rewrite;

    /// <summary>Names the list that the last words came from, for the nearest <see cref="Capture"/> around them.</summary>
    public sealed record Source(string List) : Mark;

    /// <summary>Sets a slot, replacing what it held.</summary>
    public sealed record Set(Slot Slot) : Mark;

    /// <summary>Gives a slot, if it is filled, another name.</summary>
    public sealed record Rename(string From, string To) : Mark;

    /// <summary>Sets a slot unless the sentence filled it.</summary>
    public sealed record Default(Slot Slot) : Mark;

    /// <summary>Ends a sentence. It comes last so that intents which begin alike share their first words.</summary>
    public sealed record End(Intent Intent) : Mark;

    public Expression AsExpression() => new Marked(this);
}
