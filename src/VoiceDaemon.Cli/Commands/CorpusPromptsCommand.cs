using System.CommandLine;
using VoiceDaemon.Cli.Output;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Lexicons;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Training.Prompts;

namespace VoiceDaemon.Cli.Commands;

internal sealed class CorpusPromptsCommand : Command
{
    private readonly Option<string> grammar = new("--grammar") { Description = "Choose from its sentences.", HelpName = "FILE" };
    private readonly Option<string> cover = new("--cover") { Description = "What to cover.", DefaultValueFactory = _ => "phones" };
    private readonly ModelOption model = new();
    private readonly Option<string> lexicon = new("--lexicon") { Description = "Pronunciations, in place of a model.", HelpName = "FILE" };
    private readonly FlagOption digitPairs = new("--digit-pairs", "Write digit strings in which every digit follows every digit.");
    private readonly CountOption length = new("--length", "Digits in a string.", 7, least: 2, most: 101);
    private readonly Option<string> language = new("--language") { Description = "Spell the digits as words.", HelpName = "CODE" };
    private readonly CountOption times = new("--times", "How often each sound or pair must occur.", 1, most: 1000);
    private readonly CountOption seed = new("--seed", "Another seed gives another speaker other prompts.", 1);

    public CorpusPromptsCommand()
        : base("prompts", "Print what speakers should read to cover a grammar's phones, or every pair of digits.")
    {
        cover.AcceptOnlyFromAmong([.. Enum.GetNames<PromptUnit>().Select(name => name.ToLowerInvariant())]);
        Array.ForEach<Option>([grammar, cover, model, lexicon, digitPairs, length, language, times, seed], Add);
        this.AllowOneOf(grammar, digitPairs);
        this.AllowOneOf(model, lexicon);
        Array.ForEach<Option>([cover, model, lexicon], option => this.AllowOnlyWith(option, grammar));
        Array.ForEach<Option>([length, language], option => this.AllowOnlyWith(option, digitPairs));
        this.RequireAnyOf(grammar, digitPairs);
        SetAction(Run);
    }

    private int Run(ParseResult arguments)
    {
        (int repeats, int draw) = (arguments.GetValue(times), arguments.GetValue(seed));
        var prompts = arguments.GetValue(grammar) is { } path
            ? CoverPhones(Grammar.Load(path))
            : DigitPairPrompts.Cover(arguments.GetValue(length), repeats, draw, arguments.GetValue(language));
        Console.WriteLine(string.Join('\n', prompts.Select(Printable.Line)));
        return ExitCode.Done;

        IReadOnlyList<string> CoverPhones(Grammar sentences)
        {
            var unit = Enum.Parse<PromptUnit>(arguments.GetRequiredValue(cover), ignoreCase: true);
            if (arguments.GetValue(lexicon) is { } file)
            {
                var pronouncer = Pronouncer.Open(Pronouncer.Compile(sentences.Language, LexiconFile.Read(file)));
                return PhonePrompts.Cover(sentences, pronouncer, unit, repeats, draw);
            }

            var speechModel = SpeechModel.Load(Installation.ModelPath(arguments.GetValue(model) ?? sentences.Language));
            return PhonePrompts.Cover(sentences, speechModel.Pronouncer, unit, repeats, draw);
        }
    }
}
