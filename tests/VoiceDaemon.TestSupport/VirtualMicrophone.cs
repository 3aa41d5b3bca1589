using System.Diagnostics;
using System.Runtime.InteropServices;

namespace VoiceDaemon.TestSupport;

/// <summary>
/// A microphone that hears what is played into it: a 48 kHz stereo null sink in a private PulseAudio server. A process with its
/// <see cref="Environment"/> sees it through ALSA as <c>default</c> and as <see cref="Name"/>, and sees no real device. The first is
/// the server's source itself, which the daemon records directly. The second lies behind a plugin, and so takes PortAudio as a card does.
/// </summary>
public sealed class VirtualMicrophone : IDisposable
{
    public const string Name = "Virtual_Microphone";

    private static readonly TimeSpan StartPatience = TimeSpan.FromSeconds(30);

    private readonly TemporaryFolder folder = new();
    private readonly string socket;
    private Process? server;

    /// <summary>Makes a microphone that is not plugged in yet.</summary>
    public VirtualMicrophone()
    {
        socket = folder.PathOf("socket");
        string device = $$"""{ type pulse server "unix:{{socket}}" device "microphone.monitor" }""";
        string[] devices =
        [
            $"pcm.default {device}",
            $"pcm.{Name} {{ type empty slave.pcm default }}",
            "pcm.pipewire { type pipewire capture_node -1 }",
            "pcm.node { type pipewire capture_node 42 }",
        ];
        Environment = new Dictionary<string, string>
        {
            ["ALSA_CONFIG_PATH"] = folder.Write("alsa.conf", string.Join('\n', devices)),
            ["PULSE_SERVER"] = $"unix:{socket}",
            ["PULSE_COOKIE"] = folder.PathOf("cookie"),
            ["PULSE_CLIENTCONFIG"] = folder.Write("client.conf", "autospawn = no\nenable-shm = no\n"),
            ["JACK_DEFAULT_SERVER"] = Path.GetFileName(folder.Path),
        };
    }

    /// <summary>The variables that a child process needs.</summary>
    public IReadOnlyDictionary<string, string> Environment { get; }

    /// <summary>Makes a microphone and plugs it in.</summary>
    public static VirtualMicrophone Start()
    {
        var microphone = new VirtualMicrophone();
        microphone.PlugIn();
        return microphone;
    }

    /// <summary>Starts the server, and waits until it listens.</summary>
    public void PlugIn()
    {
        // Without norewinds, an idle null sink renders two seconds at a time, and a new listener waits that long for its first sample.
        ProcessStartInfo start = Command(
            "pulseaudio", "-n", "--daemonize=no", "--use-pid-file=no", "--exit-idle-time=-1", "--realtime=no", "--high-priority=no",
            "--disable-shm=yes", $"--log-target=file:{folder.PathOf("log")}",
            "--load=module-null-sink sink_name=microphone rate=48000 channels=2 format=s16le norewinds=1",
            $"--load=module-native-protocol-unix auth-anonymous=1 socket={socket}");
        start.Environment["HOME"] = start.Environment["XDG_RUNTIME_DIR"] = start.Environment["XDG_CONFIG_HOME"] = folder.Path;
        start.Environment["DBUS_SESSION_BUS_ADDRESS"] = start.Environment["DBUS_SYSTEM_BUS_ADDRESS"] =
            $"unix:path={folder.PathOf("no-bus")}";
        start.RedirectStandardError = true;
        server = Process.Start(start)!;

        var waited = Stopwatch.StartNew();
        while (!File.Exists(socket))
        {
            if (server.WaitForExit(milliseconds: 20) || waited.Elapsed > StartPatience)
            {
                Unplug();
                throw new InvalidOperationException($"PulseAudio did not start: {File.ReadAllText(folder.PathOf("log"))}");
            }
        }
    }

    /// <summary>Kills the server, with no warning to those who listen.</summary>
    public void Unplug()
    {
        server?.Kill();
        server?.WaitForExit();
        server?.Dispose();
        server = null;
        File.Delete(socket);
    }

    /// <summary>Plays an audio file in real time, and returns when it has been heard.</summary>
    public void Play(string path) => Tool.Run(Command("paplay", "--device=microphone", "--latency-msec=500", path));

    /// <summary>Gives <see cref="Environment"/> to this process's native libraries, which do not see what .NET sets.</summary>
    public void UseInThisProcess()
    {
        nint address = NativeLibrary.GetExport(NativeLibrary.GetMainProgramHandle(), "setenv");
        var setenv = Marshal.GetDelegateForFunctionPointer<SetVariable>(address);
        foreach ((string name, string value) in Environment)
        {
            setenv(name, value, overwrite: 1);
        }
    }

    public void Dispose()
    {
        Unplug();
        folder.Dispose();
    }

    private ProcessStartInfo Command(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments);
        foreach ((string name, string value) in Environment)
        {
            start.Environment[name] = value;
        }

        return start;
    }

    private delegate void SetVariable(string name, string value, int overwrite);
}
