using System.Diagnostics;

namespace VoiceDaemon.TestSupport;

public enum SoundServerKind
{
    PulseAudio,
    PipeWire,
}

/// <summary>
/// A private sound server with no hardware. Its default output is the null sink "loudspeaker", and what is played into the null sink
/// "room" reaches its monitor. A process with its <see cref="Environment"/> has the server's defaults as ALSA's.
/// </summary>
public sealed class SoundServer : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly Stack<Process> processes = [];

    public SoundServer(SoundServerKind kind)
    {
        string socket = folder.PathOf("pulse/native"), bus = $"unix:path={folder.PathOf("bus")}";
        Environment = new Dictionary<string, string>
        {
            ["ALSA_CONFIG_PATH"] = folder.Write("alsa.conf", "pcm.default { type pulse }\npcm.Card { type empty slave.pcm default }"),
            ["PULSE_SERVER"] = $"unix:{socket}",
            ["PULSE_COOKIE"] = folder.PathOf("cookie"),
            ["PULSE_CLIENTCONFIG"] = folder.Write("pulse/client.conf", "autospawn = no\nenable-shm = no\n"),
            ["JACK_DEFAULT_SERVER"] = Path.GetFileName(folder.Path),
        };
        if (kind == SoundServerKind.PulseAudio)
        {
            Start(
                socket, "pulseaudio", "-n", "--daemonize=no", "--use-pid-file=no", "--exit-idle-time=-1", "--realtime=no",
                    "--disable-shm=yes",
                $"--load=module-native-protocol-unix auth-anonymous=1 socket={socket}");
        }
        else
        {
            // The session manager would otherwise look for the machine's own cards and cameras.
            folder.Write("wireplumber/main.lua.d/89-no-hardware.lua", "alsa_monitor.enable = function() end");
            folder.Write("wireplumber/bluetooth.lua.d/89-no-hardware.lua", "bluez_monitor.enable = function() end");
            Start(folder.PathOf("bus"), "dbus-daemon", "--session", "--nofork", $"--address={bus}");
            Start(folder.PathOf("pipewire-0"), "pipewire");
            Start(null, "wireplumber");
            Start(socket, "pipewire-pulse");
        }

        Load("module-null-sink", "sink_name=room", "rate=48000", "norewinds=1");
        Load("module-null-sink", "sink_name=loudspeaker", "rate=48000", "norewinds=1");
        SetDefault("sink", "loudspeaker");
        SetDefault("source", "room.monitor");

        void Start(string? awaited, string program, params string[] arguments)
        {
            ProcessStartInfo start = Serve(new(program, arguments) { RedirectStandardError = true });
            Array.ForEach(["HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME", "XDG_STATE_HOME"], name => start.Environment[name] = folder.Path);
            start.Environment["DBUS_SESSION_BUS_ADDRESS"] = start.Environment["DBUS_SYSTEM_BUS_ADDRESS"] = bus;
            processes.Push(Process.Start(start)!);
            processes.Peek().BeginErrorReadLine();
            Await(() => awaited is null || File.Exists(awaited));
        }
    }

    public IReadOnlyDictionary<string, string> Environment { get; }

    /// <summary>Makes a program use this server. Sound cannot wait, so it goes before other tests where that is allowed.</summary>
    public ProcessStartInfo Serve(ProcessStartInfo start)
    {
        start.ArgumentList.Insert(0, start.FileName);
        start.ArgumentList.Insert(0, "--adjustment=-15");
        start.FileName = "nice";
        foreach ((string name, string value) in Environment)
        {
            start.Environment[name] = value;
        }

        return start;
    }

    /// <returns>The module's number.</returns>
    public string Load(params string[] module) => Control(["load-module", .. module]);

    public string Control(params string[] arguments) => Tool.Run(Serve(new("pactl", arguments))).Trim();

    /// <param name="kind">"sink" or "source".</param>
    public void SetDefault(string kind, string name) => Await(() =>
    {
        try
        {
            Control($"set-default-{kind}", name);
            return Control($"get-default-{kind}") == name;
        }
        catch (InvalidOperationException)
        {
            // PipeWire has no defaults until its session manager is up.
            return false;
        }
    });

    /// <summary>Plays an audio file in real time, and returns when it has ended.</summary>
    public void Play(string sink, string path) => Tool.Run(Serve(new("paplay", [$"--device={sink}", "--latency-msec=500", path])));

    public void Dispose()
    {
        while (processes.TryPop(out Process? process))
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        folder.Dispose();
    }

    private static void Await(Func<bool> condition)
    {
        for (var waited = Stopwatch.StartNew(); !condition(); Thread.Sleep(20))
        {
            if (waited.Elapsed > Programs.Patience.Limit)
            {
                throw new TimeoutException("The sound server did not get ready.");
            }
        }
    }
}
