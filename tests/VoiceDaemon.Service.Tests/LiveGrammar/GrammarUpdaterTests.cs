using System.Text.Json.Nodes;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Service.Tests.Sites;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Service.Tests.LiveGrammar;

public sealed class GrammarUpdaterTests : IDisposable
{
    private const string Rooms = "voiced/default/list/room/set";

    private readonly TemporaryFolder folder = new();
    private readonly DaemonSettings settings;

    public GrammarUpdaterTests() => settings = new()
    {
        Grammar = folder.Write("a.yaml", Grammar("light")),
        StateDirectory = folder.PathOf("state"),
        CommandExpiry = TimeSpan.FromDays(1),
    };

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_grammar_is_taken_up_whether_it_is_overwritten_renamed_into_place_or_linked()
    {
        await using var rig = await SiteRig.StartAsync(settings);

        folder.Write("a.yaml", Grammar("clean"));
        await NoticeAsync(rig);
        Assert.Equal(("hall", null), (rig.SlotsOf("clean hall"), rig.SlotsOf("light hall")));

        File.Move(folder.Write(".a.yaml.new", Grammar("paint")), settings.Grammar, overwrite: true);
        await NoticeAsync(rig);
        Assert.Equal("hall", rig.SlotsOf("paint hall"));

        File.Move(
            File.CreateSymbolicLink(folder.PathOf("link"), folder.Write("b.yaml", Grammar("sweep"))).FullName, settings.Grammar, true);
        await NoticeAsync(rig);
        folder.Write("b.yaml", Grammar("decorate"));
        await NoticeAsync(rig);
        Assert.Equal("hall", rig.SlotsOf("decorate hall"));
    }

    [Theory]
    [InlineData("intents:\n  A: {data: [{sentences: ['go {nowhere}']}]}", "a.yaml:2: the list {nowhere} is not defined")]
    [InlineData("intents: {A: {data: [{sentences: [go 你好]}]}}", "cannot pronounce")]
    [InlineData("language: de\nintents: {A: {data: [{sentences: [los]}]}}", "another language needs another model")]
    [InlineData("", "the grammar is empty")]
    public async Task A_bad_grammar_is_reported_and_the_last_good_one_stays_and_still_takes_lists(string text, string fault)
    {
        await using var rig = await SiteRig.StartAsync(settings);

        folder.Write("a.yaml", text);
        JsonNode report = await NoticeAsync(rig, isGood: false);
        await PublishAsync(rig, """["attic"]""");

        Assert.Contains(fault, (string)report["faults"][0]);
        Assert.Contains(fault, rig.Log.Lines.Items[0]);
        Assert.Equal("attic", rig.SlotsOf("light attic"));
    }

    [Fact]
    public async Task Imports_are_watched_and_so_is_the_arrival_of_one_that_was_missing()
    {
        static string Module(string name, string word) => $"grammar {name}; public <{name}> = {word};";

        folder.Write("rooms.gram", Module("rooms", "hall"));
        string main = folder.Write("a.gram", "grammar a; public <Go> = go <rooms.rooms> {to};");
        await using var rig = await SiteRig.StartAsync(settings with { Grammar = main });

        folder.Write("rooms.gram", Module("rooms", "attic"));
        await NoticeAsync(rig);
        Assert.Equal("attic", rig.SlotsOf("go attic"));

        folder.Write("a.gram", "grammar a; public <Go> = go <towns.towns> {to};");
        await NoticeAsync(rig, isGood: false);
        folder.Write("towns.gram", Module("towns", "london"));
        await NoticeAsync(rig);
        Assert.Equal("london", rig.SlotsOf("go london"));
    }

    [Fact]
    public async Task Slot_files_are_watched()
    {
        folder.Write("slots/rooms", "hall\n");
        await using var rig = await SiteRig.StartAsync(
            settings with { Grammar = folder.Write("sentences.ini", "[Go]\ngo ($rooms){to}\n") });

        folder.Write("slots/rooms", "hall\nattic\n");
        await NoticeAsync(rig);

        Assert.Equal("attic", rig.SlotsOf("go attic"));
    }

    [Theory]
    [InlineData("en", "en/light.yaml", "en/more/paint.yaml", "intents: {NAME: {data: [{sentences: [NAME hall], slots: {room: hall}}]}}")]
    [InlineData("sentences.ini", "sentences.ini", "intents/paint.ini", "[NAME]\nNAME (hall){room}\n")]
    public async Task A_new_file_of_sentences_is_taken_up(string grammar, string first, string second, string text)
    {
        folder.Write(first, text.Replace("NAME", "light"));
        await using var rig = await SiteRig.StartAsync(settings with { Grammar = folder.PathOf(grammar) });

        folder.Write(second, text.Replace("NAME", "paint"));
        await NoticeAsync(rig);

        Assert.Equal(("hall", "hall"), (rig.SlotsOf("light hall"), rig.SlotsOf("paint hall")));
    }

    [Fact]
    public async Task A_published_list_outlives_a_reload_and_a_restart_until_an_empty_message_withdraws_it()
    {
        await using (var rig = await SiteRig.StartAsync(settings))
        {
            Assert.True((bool)(await PublishAsync(rig, """[{"in": "Zoë's (den|lair)", "out": 7}]"""))["saved"]);
            rig.Get<ReloadSignal>().Requests.OnNext(default);
            await rig.TakeAsync();
            Assert.Equal(("7", null), (rig.SlotsOf("light zoë's den lair"), rig.SlotsOf("light hall")));
        }

        await using var restarted = await SiteRig.StartAsync(settings);
        Assert.Equal("7", restarted.SlotsOf("light zoë's den lair"));

        await PublishAsync(restarted, "");
        Assert.Equal("hall", restarted.SlotsOf("light hall"));
        Assert.Empty(Directory.GetFiles(settings.StateDirectory));
    }

    [Fact]
    public async Task A_value_that_cannot_be_pronounced_is_left_out_alone()
    {
        await using var rig = await SiteRig.StartAsync(settings);

        JsonNode report = await PublishAsync(rig, """["attic", "你好", "!?", "cellar"]""");

        Assert.Equal(["你好", "!?"], report["left_out"].AsArray().Select(value => (string)value));
        Assert.Equal(("attic", "cellar"), (rig.SlotsOf("light attic"), rig.SlotsOf("light cellar")));
    }

    [Theory]
    [InlineData(Rooms, "attic, cellar", "line 1 is not JSON")]
    [InlineData(Rooms, """{"attic": 1}""", "send an array")]
    [InlineData(Rooms, """["attic", null]""", "value 2 must be")]
    [InlineData(Rooms, """[{"out": "attic"}]""", "value 1 must be")]
    [InlineData(Rooms, """["\ud800"]""", "value 1 must be")]
    [InlineData(Rooms, "[]", "no sentence that can be spoken")]
    [InlineData("voiced/default/list/../set", """["attic"]""", "no such list with 'values'; it has room")]
    public async Task A_bad_list_is_reported_and_neither_used_nor_stored(string topic, string json, string fault)
    {
        await using var rig = await SiteRig.StartAsync(settings);

        JsonNode report = await PublishAsync(rig, json, topic);

        Assert.Contains(fault, (string)report["faults"][0]);
        Assert.Equal("hall", rig.SlotsOf("light hall"));
        Assert.False(Directory.Exists(settings.StateDirectory));
    }

    [Theory]
    [InlineData("""{"version": 2, "values": ["attic"]}""", "it is version 2")]
    [InlineData("""{"version": 1, "values": ["at""", "it is damaged")]
    [InlineData("[]", "it is damaged")]
    public async Task A_stored_list_that_cannot_be_read_does_not_prevent_the_start(string stored, string warning)
    {
        folder.Write("state/list-room@default.json", stored);

        await using var rig = await SiteRig.StartAsync(settings);

        Assert.Contains(warning, Assert.Single(rig.Log.Lines.Items));
        Assert.Equal("hall", rig.SlotsOf("light hall"));
    }

    [Fact]
    public async Task An_empty_published_list_that_leaves_no_sentence_is_named_and_does_not_prevent_the_start()
    {
        folder.Write("a.yaml", Grammar("light").Replace("intents: {", "intents: {B: {data: [{sentences: [help]}]}, "));
        await using (var rig = await SiteRig.StartAsync(settings))
        {
            Assert.True((bool)(await PublishAsync(rig, "[]"))["ok"]);
            folder.Write("a.yaml", Grammar("light"));
            Assert.StartsWith("with the values published for 'room'", (string)(await NoticeAsync(rig, isGood: false))["faults"][0]);
        }

        await using var restarted = await SiteRig.StartAsync(settings);

        Assert.Contains("in place of those published for 'room'", Assert.Single(restarted.Log.Lines.Items));
        Assert.Equal("hall", restarted.SlotsOf("light hall"));
    }

    [Fact]
    public async Task A_newer_save_cancels_the_compiling_of_an_older_one()
    {
        // The older one's slot file is a pipe, so it is still being read when the newer one comes.
        string main = folder.Write("sentences.ini", "[Go]\ngo home"), pipe = folder.Write("slots/rooms", "");
        File.Delete(pipe);
        Tool.Run("mkfifo", pipe);
        await using var rig = await SiteRig.StartAsync(settings with { Grammar = main });
        folder.Write("sentences.ini", "[Go]\ngo ($rooms){to}");
        rig.Get<ReloadSignal>().Requests.OnNext(default);
        Task<FileStream> opening = Task.Run(() => new FileStream(pipe, FileMode.Open, FileAccess.Write, FileShare.ReadWrite));
        await using (var writer = new StreamWriter(await opening.WaitAsync(Patience.Limit)))
        {
            folder.Write("sentences.ini", "[Go]\ngo away");
            rig.Get<ReloadSignal>().Requests.OnNext(default);
            await writer.WriteLineAsync("attic");
        }

        Assert.True((bool)JsonNode.Parse((await rig.TakeAsync()).Payload)["ok"]);
        Assert.Equal("", rig.SlotsOf("go away"));
        Assert.Single(rig.Log.Lines.Items);
    }

    [Fact]
    public async Task A_list_that_cannot_be_stored_is_used_and_said_to_be_unsaved()
    {
        await using var rig = await SiteRig.StartAsync(settings with { StateDirectory = folder.Write("file", "") });

        Assert.False((bool)(await PublishAsync(rig, """["attic"]"""))["saved"]);
        Assert.Equal("attic", rig.SlotsOf("light attic"));
    }

    [Fact]
    public async Task Contacts_fill_their_list_and_are_read_again_when_saved()
    {
        static string Card(string name) => $"BEGIN:VCARD\nVERSION:3.0\nFN:{name}\nTEL;TYPE=CELL:555 0100\nEND:VCARD\n";

        await using var rig = await SiteRig.StartAsync(settings with
        {
            Grammar = Path.Combine(Installation.ConfigDirectory, "dialer.commands.yaml"),
            Contacts = folder.Write("contacts.vcf", Card("Taxi") + Card("你好")),
        });
        Assert.Equal("Taxi", rig.SlotsOf("call taxi"));

        folder.Write("contacts.vcf", Card("Doctor [new]"));
        await NoticeAsync(rig);
        rig.Say("call doctor new");

        Assert.Null(rig.SlotsOf("call taxi"));
        Assert.Contains("""{"contact":"Doctor [new]","kind":"mobile","number":"5550100"}""", rig.Take().Payload);
    }

    private static string Grammar(string verb) =>
        $"intents: {{A: {{data: [{{sentences: ['{verb} {{room}}']}}]}}}}\nlists: {{room: {{values: [hall]}}}}";

    private static async Task<JsonNode> NoticeAsync(SiteRig rig, bool isGood = true)
    {
        JsonNode report = JsonNode.Parse((await rig.TakeAsync(GrammarUpdater.LookInterval)).Payload);
        Assert.True(isGood == (bool)report["ok"], report.ToJsonString());
        return report;
    }

    private static async Task<JsonNode> PublishAsync(SiteRig rig, string json, string topic = Rooms)
    {
        await rig.SendAsync(topic, json);
        return JsonNode.Parse((await rig.TakeAsync()).Payload);
    }
}
