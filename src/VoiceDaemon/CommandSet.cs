using System.Collections.Concurrent;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon;

/// <summary>A grammar that is ready to be listened for. It never changes, and any number of listeners and threads may share it.</summary>
public sealed class CommandSet
{
    private static readonly ConcurrentDictionary<string, SpeechModel> BuiltInModels = [];

    private readonly Recognizer recognizer;

    private CommandSet(Grammar grammar, byte[]? model) => recognizer = new Recognizer(
        model is null ? BuiltInModels.GetOrAdd(grammar.Language, ReadBuiltIn) : SpeechModel.FromBytes(model.ToArray()), grammar);

    private CommandSet(Recognizer recognizer) => this.recognizer = recognizer;

    /// <summary>Compiles a grammar's text.</summary>
    /// <param name="grammar">In any format that <c>voiced</c> reads.</param>
    /// <param name="fileName">Its extension picks the format, and errors name it.</param>
    /// <param name="model">A file from <c>voiced train</c> or <c>voiced adapt</c>; null for the built-in model of its language.</param>
    /// <exception cref="FormatException">The grammar has faults. The message gives each with its line.</exception>
    /// <exception cref="InvalidDataException">The model is damaged, or none is built in for the language.</exception>
    public static CommandSet Parse(string grammar, string fileName = "commands.yaml", byte[]? model = null) =>
        new(Grammar.Parse(grammar, fileName), model);

    /// <summary>Compiles a grammar's file, as <see cref="Parse"/> does its text.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="FormatException">The grammar has faults.</exception>
    /// <exception cref="InvalidDataException">The model is damaged, or none is built in for the language.</exception>
    public static CommandSet Load(string path, byte[]? model = null) => new(Grammar.Load(path), model);

    /// <summary>The same commands with another wait after each, in case it goes on or is corrected. The usual wait is 0.78 s.</summary>
    /// <param name="endPause">From 0.1 to 3 s. An intent's own <c>end_pause</c> still holds for that intent.</param>
    public CommandSet WithEndPause(TimeSpan endPause)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(endPause, TimeSpan.FromSeconds(RecognizerOptions.EndPauseRange.Least));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(endPause, TimeSpan.FromSeconds(RecognizerOptions.EndPauseRange.Most));
        return new(recognizer.With(recognizer.Options with { EndPause = endPause }));
    }

    /// <summary>Begins one stream of mono audio.</summary>
    /// <param name="sampleRate">Hertz, from 8,000 to 384,000.</param>
    /// <param name="sensitivity">From 0, which accepts only what is nearly certain, to 1, which accepts nearly anything.</param>
    public CommandListener Listen(int sampleRate, double sensitivity = 0.5)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(sampleRate, 8000);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(sampleRate, 384_000);
        return sensitivity is >= 0 and <= 1
            ? new CommandListener(recognizer.With(recognizer.Options with { Sensitivity = sensitivity }), sampleRate)
            : throw new ArgumentOutOfRangeException(nameof(sensitivity), sensitivity, "It must be from 0 to 1.");
    }

    private static SpeechModel ReadBuiltIn(string language)
    {
        using Stream stream = typeof(CommandSet).Assembly.GetManifestResourceStream($"{language}.model")
            ?? throw new InvalidDataException($"No model is built in for the language '{language}'. Make one with 'voiced train'.");
        byte[] file = new byte[stream.Length];
        stream.ReadExactly(file);
        return SpeechModel.FromBytes(file);
    }
}
