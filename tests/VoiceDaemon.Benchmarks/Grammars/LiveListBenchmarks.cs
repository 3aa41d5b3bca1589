using System.Text.Json.Nodes;
using BenchmarkDotNet.Attributes;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Language.Contacts;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service;
using VoiceDaemon.Service.LiveGrammar;

namespace VoiceDaemon.Benchmarks.Grammars;

/// <summary>
/// From 10,000 new names to a recogniser for the grammar and for each of its questions. The names are made up, so nearly every word's
/// pronunciation must be guessed, which is the slow case.
/// </summary>
[MemoryDiagnoser]
public class LiveListBenchmarks
{
    private const int Names = 10_000;

    private Engine phone = null!;
    private Grammar dialer = null!;
    private Grammar plain = null!;
    private string message = "";
    private Contact[] contacts = [];

    [GlobalSetup]
    public void Setup()
    {
        phone = Engine.Load(Path.Combine(Installation.ConfigDirectory, "phone.commands.yaml"), null, new RecognizerOptions());
        dialer = Grammar.Load(Path.Combine(Installation.ConfigDirectory, "dialer.commands.yaml"));
        plain = Grammar.Parse("{intents: {Call: {data: [{sentences: ['call {name}']}]}}, lists: {name: {values: [nobody]}}}", "call.yaml");
        contacts = [.. Enumerable.Range(0, Names).Select(i => new Contact(GrammarBenchmarks.Name(i), [], [new("home", $"{i}")]))];
        message = new JsonArray([.. contacts.Select(contact => JsonValue.Create(contact.Name))]).ToJsonString();
        _ = PublishList().Match($"call {contacts[^1].Name}") ?? throw new InvalidOperationException("The list did not reach the grammar.");
    }

    [Benchmark]
    public Grammar PublishList() => Compile(plain, "name", ListJson.Parse(message), PhoneBook.Empty);

    [Benchmark]
    public Grammar PublishListToPhoneProfile() => Compile(phone.Grammar, "name", ListJson.Parse(message), PhoneBook.Empty);

    [Benchmark]
    public Grammar LoadContactsIntoDialerProfile()
    {
        var book = new PhoneBook(contacts, word => dialer.Pronounce(word, phone.Model.Pronouncer));
        return Compile(dialer, "contact", book.Names, book);
    }

    private Grammar Compile(Grammar grammar, string list, IReadOnlyList<ListValue> values, PhoneBook book) =>
        Repertoire.Compile(
            grammar,
            new Dictionary<string, IReadOnlyList<ListValue>> { [list] = values },
            book,
            phone.Model,
            phone.Recognizer.Options).Grammar;
}
