using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Grammars.Actions;
using VoiceDaemon.Language.Grammars.Dialogue;
using VoiceDaemon.Language.Text;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon.Dialogue;

/// <summary>A grammar with a recogniser ready for each of its contexts and questions, so that switching compiles nothing.</summary>
public sealed class Repertoire
{
    private readonly Dictionary<string, (Recognizer Usual, Recognizer Addressed)> contexts;
    private readonly Dictionary<ReplySet, Recognizer> questions;

    /// <param name="whole">Hears every intent.</param>
    /// <exception cref="GrammarException">A reply to a question cannot be pronounced.</exception>
    public Repertoire(Recognizer whole, PhoneBook phoneBook, CancellationToken cancellation = default)
        : this(whole, phoneBook, whole.Grammar.Parts(cancellation), cancellation)
    {
    }

    private Repertoire(Recognizer whole, PhoneBook phoneBook, GrammarParts parts, CancellationToken cancellation)
        : this(
            whole,
            phoneBook,
            // Where nothing can be said there is no graph to search, and the session rejects whatever the whole one hears.
            context => parts.Contexts[context] is { } part && part != whole.Grammar
                ? Compile(part, whole.Model, whole.Options, cancellation)
                : whole,
            replies => Compile(parts.Questions[replies], whole.Model, whole.Options, cancellation))
    {
    }

    private Repertoire(Recognizer whole, PhoneBook phoneBook, Func<string, Recognizer> inContext, Func<ReplySet, Recognizer> answering)
    {
        (Recognizer, PhoneBook) = (whole, phoneBook);
        Outline = new(whole.Model.Language, [.. Grammar.Intents.Keys], Grammar.Script.Contexts)
        {
            Revision = Grammar.Revision,
            Remarks = Grammar.Script.Remarks,
            Calls = Grammar.Intents.Values.Any(intent => intent.Telephone != TelephoneAction.None) ? new(Grammar.Script.CallContext) : null,
        };
        RecognizerOptions addressed = whole.Options with { RequireWakePhrase = false };
        questions = Grammar.ReplySets.ToDictionary(replies => replies, replies => answering(replies).With(addressed));
        contexts = Grammar.Script.Contexts.ToDictionary(context => context, context => Both(inContext(context), context));

        (Recognizer, Recognizer) Both(Recognizer part, string context) =>
            (part.With(whole.Options with { Context = context }), part.With(addressed));
    }

    /// <summary>Hears every intent, whatever the context.</summary>
    public Recognizer Recognizer { get; }

    public Grammar Grammar => Recognizer.Grammar;

    public Outline Outline { get; }

    public PhoneBook PhoneBook { get; }

    /// <summary>The list values that cannot be heard, because the model cannot pronounce them.</summary>
    public IReadOnlyList<string> LeftOut { get; private init; } = [];

    /// <summary>Compiles a grammar with other values in its lists.</summary>
    /// <exception cref="GrammarException">The fault is the grammar's own, or the lists are too large for it.</exception>
    public static Repertoire Compile(
        Grammar written,
        IReadOnlyDictionary<string, IReadOnlyList<ListValue>> lists,
        PhoneBook phoneBook,
        SpeechModel model,
        RecognizerOptions options,
        CancellationToken cancellation = default)
    {
        var used = lists.Where(list => written.ValueLists.Contains(list.Key)).ToDictionary();
        try
        {
            return Without(value => Words.Split(value.Spoken).Count == 0);
        }
        catch (GrammarException) when (used.Count > 0)
        {
            // Pronouncing is most of the work, so it is not done twice unless some word has failed.
            return Without(value => Words.Split(value.Spoken) is var words && (words.Count == 0 || !words.All(CanPronounce)));
        }

        bool CanPronounce(string word)
        {
            cancellation.ThrowIfCancellationRequested();
            return written.Pronounce(word, model.Pronouncer).Any(way => way.Phones.Count > 0);
        }

        Repertoire Without(Func<ListValue, bool> isUnspeakable)
        {
            HashSet<ListValue> leftOut = [.. used.Values.SelectMany(values => values).Where(isUnspeakable)];
            Grammar grammar = written.WithLists(used.ToDictionary(
                list => list.Key, IReadOnlyList<ListValue> (list) => [.. list.Value.Where(value => !leftOut.Contains(value))]));
            return new(Compile(grammar, model, options, cancellation), phoneBook, cancellation)
            {
                LeftOut = [.. leftOut.Select(value => value.Spoken)],
            };
        }
    }

    /// <summary>The same graphs under other options, such as another sensitivity.</summary>
    public Repertoire With(RecognizerOptions options) =>
        new(Recognizer.With(options), PhoneBook, context => contexts[context].Usual, Answering) { LeftOut = LeftOut };

    /// <param name="isAddressed">The user has pressed a button, and needs no wake phrase.</param>
    public Recognizer InContext(string context, bool isAddressed) => isAddressed ? contexts[context].Addressed : contexts[context].Usual;

    public Recognizer Answering(ReplySet replies) => questions[replies];

    /// <summary>Pronounces first. That slow part can be cancelled at each word, and the grammar keeps what it finds.</summary>
    private static Recognizer Compile(Grammar grammar, SpeechModel model, RecognizerOptions options, CancellationToken cancellation)
    {
        foreach (string word in grammar.Graph.Words)
        {
            cancellation.ThrowIfCancellationRequested();
            grammar.Pronounce(word, model.Pronouncer);
        }

        return new Recognizer(model, grammar, options);
    }
}
