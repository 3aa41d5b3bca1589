namespace VoiceDaemon.Language.Grammars;

/// <summary>A value that a program puts in a list. <paramref name="Spoken"/> is plain text, never a template.</summary>
/// <param name="Context">What a sentence's <c>requires_context</c> and <c>excludes_context</c> test, such as an entity's domain.</param>
public readonly record struct ListValue(string Spoken, SlotValue Value, IReadOnlyList<Slot>? Context = null);
