using Microsoft.Extensions.Logging;

namespace VoiceDaemon.Service;

/// <summary>What the dialogue, its actions and the live grammar log.</summary>
internal static partial class DialogueLog
{
    [LoggerMessage(LogLevel.Information, "Prompt ({Kind}): {Text}")]
    public static partial void Prompted(this ILogger logger, string kind, string text);

    [LoggerMessage(LogLevel.Warning, "A prompt could not be played. {Cause}")]
    public static partial void PromptUnheard(this ILogger logger, string cause);

    [LoggerMessage(LogLevel.Information, "The context is now '{Context}'.")]
    public static partial void ContextEntered(this ILogger logger, string context);

    [LoggerMessage(LogLevel.Information, "Muted: nothing is heard until OFF is published on {Topic}.")]
    public static partial void Muted(this ILogger logger, string topic);

    [LoggerMessage(LogLevel.Warning, "{Doubt}")]
    public static partial void ContactDoubted(this ILogger logger, string doubt);

    [LoggerMessage(LogLevel.Information, "No longer muted.")]
    public static partial void Unmuted(this ILogger logger);

    [LoggerMessage(LogLevel.Warning, "Sent none of the actions of \"{Text}\": {Cause}.")]
    public static partial void ActionRefused(this ILogger logger, string text, string cause);

    [LoggerMessage(LogLevel.Warning, "baresip did not answer on {Topic}. Check that it runs, with its mqtt module on this broker.")]
    public static partial void BaresipSilent(this ILogger logger, string topic);

    [LoggerMessage(LogLevel.Warning, "The call failed: {Cause}.")]
    public static partial void CallFailed(this ILogger logger, string cause);

    [LoggerMessage(LogLevel.Warning, "{Count} contacts cannot be called, such as '{Example}': the model can pronounce none of their names. "
        + "Give each a nickname or a phonetic name in the script of the grammar's language.")]
    public static partial void ContactsUncallable(this ILogger logger, int count, string example);

    [LoggerMessage(LogLevel.Warning, "The history could not be saved; check state_directory: {Cause}")]
    public static partial void HistoryUnsaved(this ILogger logger, string cause);

    [LoggerMessage(LogLevel.Information, "Loaded {Source}.")]
    public static partial void GrammarChanged(this ILogger logger, string source);

    [LoggerMessage(LogLevel.Warning, "Kept the last good grammar: {Fault}")]
    public static partial void ChangeRefused(this ILogger logger, string fault);

    [LoggerMessage(LogLevel.Warning, "Left out {Count} list values that cannot be pronounced, such as '{Example}'. Respell them.")]
    public static partial void ValuesLeftOut(this ILogger logger, int count, string example);

    [LoggerMessage(LogLevel.Information,
        "The list '{List}' has published values in place of the file's. An empty message on {Topic} undoes that.")]
    public static partial void ListRestored(this ILogger logger, string list, string topic);

    [LoggerMessage(LogLevel.Warning, "Using the file's values in place of those published for {Lists}: {Cause}")]
    public static partial void ListsSetAside(this ILogger logger, string lists, string cause);

    [LoggerMessage(LogLevel.Warning, "Ignored {Path}: {Cause}. Publish the value again to replace it.")]
    public static partial void StateUnread(this ILogger logger, string path, string cause);

    [LoggerMessage(LogLevel.Warning, "Could not save {Path}, so a restart will lose the change. Check state_directory. {Cause}")]
    public static partial void StateUnsaved(this ILogger logger, string path, string cause);

    [LoggerMessage(LogLevel.Information, "Saving what is heard in {Path}.")]
    public static partial void Recording(this ILogger logger, string path);

    [LoggerMessage(LogLevel.Warning, "An utterance was not recorded; check record_directory: {Cause}")]
    public static partial void RecordingLost(this ILogger logger, string cause);
}
