using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon.Service;

/// <summary>A grammar, its model and their recogniser, loaded from the names that a user gives.</summary>
public sealed class Engine(Recognizer recognizer)
{
    public Grammar Grammar => recognizer.Grammar;

    public SpeechModel Model => recognizer.Model;

    public Recognizer Recognizer => recognizer;

    /// <param name="model">A language code or a path; null for the grammar's language.</param>
    public static Engine Load(string grammarPath, string? model, RecognizerOptions options)
    {
        Grammar grammar = Grammar.Load(grammarPath);
        return new(new Recognizer(SpeechModel.Load(Installation.ModelPath(model ?? grammar.Language)), grammar, options));
    }
}
