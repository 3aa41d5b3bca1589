using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.TestSupport;

namespace VoiceDaemon.Service.Tests.LiveGrammar;

public sealed class StateStoreTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(26)]
    [InlineData(30)]
    [InlineData(63)]
    public void Sites_with_long_Malayalam_names_each_keep_their_own_state(int letters)
    {
        StateStore[] stores = [.. "ab".Select(last => At(new string('മ', letters) + last))];

        Assert.All(stores, (store, i) => Assert.True(store.Write("list-rooms", new() { ["n"] = i + 1 })));

        Assert.Equal([1, 2], stores.Select(store => store.Read("list-rooms", stored => stored.GetProperty("n").GetInt32())));
    }

    [Fact]
    public void A_file_of_the_first_version_opens_under_its_own_name()
    {
        folder.Write("list-rooms@%C5%BDiar.json", """{"version":1,"n":7}""");

        Assert.Equal(7, At("Žiar").Read("list-rooms", stored => stored.GetProperty("n").GetInt32()));
    }

    [Fact]
    public void Only_what_a_dead_writer_left_is_swept()
    {
        // No process id is above 2^22 (proc(5), pid_max), and 1 always runs.
        string[] kept = [folder.Write("notes.5000000-1.tmp", ""), folder.Write("voiced.1-4.tmp", "")];
        Array.ForEach(["voiced.5000000-4.tmp", "a@b.json.5000000-4.tmp", "models/voiced.5000000-9.tmp"], name => folder.Write(name, ""));

        AtomicFile.Sweep(folder.Path, withSubfolders: true);

        Assert.Equal(kept, Directory.GetFiles(folder.Path, "*", SearchOption.AllDirectories).Order());
    }

    private StateStore At(string site) =>
        new(new() { StateDirectory = folder.Path, Site = Site.Parse(site) }, new RecordingLogger().For<StateStore>());
}
