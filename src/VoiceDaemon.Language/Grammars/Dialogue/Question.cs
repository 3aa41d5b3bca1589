using VoiceDaemon.Language.Grammars.Actions;
using VoiceDaemon.Language.Grammars.Expressions;

namespace VoiceDaemon.Language.Grammars.Dialogue;

/// <param name="Prompt">Null to ask with the command's own words.</param>
/// <param name="Limits">What to say before asking again, after a number that is not among the replies.</param>
public sealed record Question(TextTemplate? Prompt, ReplySet Replies, string Limits = "");

/// <summary>What may be said to a question. <see cref="Grammar.Answering"/> makes a grammar of it. Questions may share one.</summary>
public sealed class ReplySet
{
    /// <param name="endPause">For the replies that give a slot's value, which may be as halting as the command.</param>
    internal ReplySet(IEnumerable<(Reply Reply, Expression Sentences)> replies, Place place, TimeSpan? endPause = null) => Intents =
    [
        .. from each in replies
           let pause = each.Reply.Kind is ReplyKind.Replace or ReplyKind.Append ? endPause : null
           select (new Intent(each.Reply.IntentName) { Reply = each.Reply, EndPause = pause }, each.Sentences, place),
    ];

    /// <summary>The slots that <see cref="ReplyKind.Append"/> lengthens and <see cref="ReplyKind.Delete"/> shortens.</summary>
    public IReadOnlyList<string> EditedSlots { get; internal init; } = [];

    internal IReadOnlyList<(Intent Intent, Expression Sentences, Place Place)> Intents { get; }

    /// <summary>The reply that an intent's name stands for, if it is one of these.</summary>
    public Reply? Find(string? intentName) => Intents.FirstOrDefault(each => each.Intent.Name == intentName).Intent?.Reply;
}
