using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon.Service;

/// <summary>A grammar, its model and their recogniser, loaded from the names that a user gives.</summary>
public sealed class Engine
{
    private Engine(Grammar grammar, SpeechModel model, RecognizerOptions options)
    {
        Grammar = grammar;
        Model = model;
        Recognizer = new Recognizer(model, grammar, options);
    }

    public Grammar Grammar { get; }

    public SpeechModel Model { get; }

    public Recognizer Recognizer { get; }

    /// <param name="model">A language code or a path; null for the grammar's language.</param>
    public static Engine Load(string grammarPath, string? model, RecognizerOptions options)
    {
        Grammar grammar = Grammar.Load(grammarPath);
        return new Engine(grammar, SpeechModel.Load(Installation.ModelPath(model ?? grammar.Language)), options);
    }
}
