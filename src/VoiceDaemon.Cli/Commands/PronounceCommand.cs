using System.CommandLine;
using VoiceDaemon.Cli.Output;
using VoiceDaemon.Language;
using VoiceDaemon.Language.Lexicons;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;

namespace VoiceDaemon.Cli.Commands;

internal sealed class PronounceCommand : Command
{
    private readonly Option<string> language = new("--language")
    {
        Description = "The language of the words: a code, or the path of a language's folder.",
        HelpName = "CODE",
        DefaultValueFactory = _ => "en",
    };

    private readonly ModelOption model = new();
    private readonly Argument<string[]> words = new("WORD") { Description = "The words to pronounce.", Arity = ArgumentArity.OneOrMore };

    public PronounceCommand()
        : base("pronounce", "Print each way in which a word is expected to sound, in IPA.")
    {
        Add(language);
        Add(model);
        Add(words);
        SetAction(Run);
    }

    /// <summary>Null where the language's own data serves: for a folder, and for spelling rules that have no model.</summary>
    private static string? InstalledModel(string name)
    {
        try
        {
            return LanguagePack.IsPath(name) ? null : Installation.ModelPath(name);
        }
        catch (FileNotFoundException) when (LanguagePack.For(name).HasRules)
        {
            return null;
        }
    }

    private int Run(ParseResult arguments)
    {
        string name = arguments.GetRequiredValue(language);
        string? path = arguments.GetValue(model) is { } given ? Installation.ModelPath(given) : InstalledModel(name);
        SpeechModel? speechModel = path is null ? null : SpeechModel.Load(path);
        Pronouncer pronouncer = speechModel?.Pronouncer ?? Pronouncer.Open(Pronouncer.CompileLanguage(LanguagePack.Resolve(name)));

        int exitCode = ExitCode.Done;
        foreach (string word in arguments.GetRequiredValue(words))
        {
            IReadOnlyList<Pronunciation> pronunciations = pronouncer.Pronounce(word);
            foreach (Pronunciation pronunciation in pronunciations)
            {
                Console.WriteLine($"{Printable.Line(word)}\t{string.Join(' ', pronunciation.Phones)}");
            }

            if (pronunciations.Count == 0)
            {
                Refusal.Report($"nothing in '{Printable.Line(word)}' can be spoken in '{pronouncer.Language}'. Spell it as it sounds.");
                exitCode = ExitCode.Failed;
            }
        }

        return exitCode;
    }
}
