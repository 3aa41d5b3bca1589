using System.Diagnostics;
using VoiceDaemon.Service;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.EndToEnd.Tests;

/// <summary>The real launcher in a small checkout, where a script that counts its calls stands in for the minute-long build.</summary>
public sealed class LauncherTests : IDisposable
{
    private const string Build = """
        #!/bin/sh
        echo build >>../builds
        echo "chatter on standard output"
        grep -q broken src/a.cs && echo "error CS1002" && exit 1
        case "$*" in *Native=*) test -e ../no-linker && exit 1 ;; esac
        mkdir -p "$4"
        cp ../program "$4/voiced"

        """;

    private readonly TemporaryFolder folder = new();

    public LauncherTests()
    {
        string checkout = Path.GetDirectoryName(Installation.ConfigDirectory);
        foreach (string name in new[] { "voiced", ".ci/packages.sh", "packaging/native.sh" })
        {
            folder.Write($"my checkout/{name}", File.ReadAllText(Path.Combine(checkout, name)));
        }

        folder.Write("my checkout/src/a.cs", "");
        folder.Write("my checkout/src/b.cs", "");
        folder.Write("bin/dotnet", Build);
        folder.Write("bin/dpkg-query", "#!/bin/sh\nshift 3\nfor name; do printf 'installed=%s ' $name; done\n");
        folder.Write("program", "#!/bin/sh\necho \"$PPID $PWD $*\"\nexit 7\n");
        Tool.Run("sh", "-c", "cd \"$0\" && chmod +x bin/* program my*/voiced && ln -s '../my checkout/voiced' bin/link", folder.Path);
    }

    private int Builds => File.ReadAllLines(folder.PathOf("builds")).Length;

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Through_a_link_it_becomes_the_program_in_the_same_directory()
    {
        Outcome outcome = await LaunchAsync();

        Assert.Equal([$"{Environment.ProcessId} /usr two  words"], outcome.Output);
        Assert.Equal(7, outcome.ExitCode);
    }

    [Fact]
    public async Task It_builds_again_only_when_a_source_changed_or_went()
    {
        await LaunchAsync();
        Assert.Equal(("", 1), ((await LaunchAsync()).Errors, Builds));

        folder.Write("my checkout/src/a.cs", "changed");
        await LaunchAsync();
        File.Delete(folder.PathOf("my checkout/src/b.cs"));
        await LaunchAsync();

        Assert.Equal(3, Builds);
    }

    [Fact]
    public async Task Launchers_that_start_together_share_one_build()
    {
        Outcome[] outcomes = await Task.WhenAll(LaunchAsync(), LaunchAsync(), LaunchAsync());

        Assert.All(outcomes, outcome => Assert.Equal(7, outcome.ExitCode));
        Assert.Equal(1, Builds);
    }

    [Fact]
    public async Task A_failed_build_is_shown_and_the_old_program_is_not_run()
    {
        await LaunchAsync();
        folder.Write("my checkout/src/a.cs", "broken");

        Outcome outcome = await LaunchAsync();

        Assert.Equal(1, outcome.ExitCode);
        Assert.Empty(outcome.Output);
        Assert.Contains("error CS1002", outcome.Errors);
    }

    [Fact]
    public async Task Where_the_native_build_fails_it_says_so_and_runs_on_dotnet()
    {
        folder.Write("no-linker", "");

        Outcome outcome = await LaunchAsync();

        Assert.Equal(7, outcome.ExitCode);
        Assert.Contains("the native build failed", outcome.Errors);
    }

    [Fact]
    public async Task A_system_of_32_bits_is_told_that_64_are_needed()
    {
        Tool.Run("chmod", "+x", folder.Write("bin/getconf", "#!/bin/sh\necho 32\n"));

        Outcome outcome = await LaunchAsync();

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("64 are needed", outcome.Errors);
        Assert.False(File.Exists(folder.PathOf("builds")));
    }

    [Fact]
    public async Task Only_missing_packages_are_installed()
    {
        folder.Write(
            "bin/dpkg-query",
            "#!/bin/sh\nprintf 'installed=%s ' libsndfile1 libspeexdsp1 gcc libc6-dev\necho 'config-files=libportaudio2 '\n");
        folder.Write("bin/sudo", "#!/bin/sh\nexec \"$@\"\n");
        folder.Write("bin/apt-get", "#!/bin/sh\necho \"$*\" >>\"$0.calls\"\n");
        Tool.Run("chmod", "+x", folder.PathOf("bin/sudo"), folder.PathOf("bin/apt-get"));

        Assert.Single((await LaunchAsync()).Output);

        Assert.EndsWith(" install --yes --no-install-recommends libportaudio2", File.ReadLines(folder.PathOf("bin/apt-get.calls")).Last());
    }

    private Task<Outcome> LaunchAsync()
    {
        var start = new ProcessStartInfo(folder.PathOf("bin/link"), ["two  words"]) { WorkingDirectory = "/usr" };
        start.Environment["PATH"] = $"{folder.PathOf("bin")}:{start.Environment["PATH"]}";
        return ChildProcess.RunAsync(start);
    }
}
