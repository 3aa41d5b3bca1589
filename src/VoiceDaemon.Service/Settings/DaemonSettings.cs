using System.Net;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Audio.Channels;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Mqtt;

namespace VoiceDaemon.Service.Settings;

/// <summary>Everything that a user can set. <see cref="Setting.All"/> gives each property's name, range and meaning.</summary>
public sealed record DaemonSettings
{
    private static readonly RecognizerOptions Defaults = new();

    public string Grammar { get; init; } = Path.Combine(Installation.ConfigDirectory, "commands.yaml");

    /// <summary>A language code or a path; null for the grammar's language.</summary>
    public string? Model { get; init; }

    public AudioInput Input { get; init; } = new(AudioInputKind.Microphone, null);

    public ChannelChoice Channels { get; init; }

    /// <summary>Null for the default loudspeaker.</summary>
    public string? Output { get; init; }

    public bool CancelsEcho { get; init; } = true;

    public IReadOnlyList<ExtraMicrophone> Microphones { get; init; } = [];

    /// <summary>Null leaves it to <see cref="AwaitsMicrophone"/>.</summary>
    public bool? WaitForMicrophone { get; init; }

    /// <summary>Null for the embedded broker.</summary>
    public BrokerAddress? Broker { get; init; }

    public int EmbeddedPort { get; init; } = BrokerAddress.DefaultPort;

    public IPAddress EmbeddedAddress { get; init; } = IPAddress.Loopback;

    public string? Username { get; init; }

    public string? PasswordFile { get; init; }

    /// <summary>Null to trust the system's authorities.</summary>
    public string? CaFile { get; init; }

    public string? CertificateFile { get; init; }

    /// <summary>Null if the key is in the certificate's file.</summary>
    public string? KeyFile { get; init; }

    public Site Site { get; init; } = Site.Parse("default");

    public double Sensitivity { get; init; } = Defaults.Sensitivity;

    public TimeSpan AwakeTime { get; init; } = Defaults.AwakeTime;

    public TimeSpan EndPause { get; init; } = Defaults.EndPause;

    public TimeSpan MaximumUtterance { get; init; } = Defaults.MaximumUtterance;

    public TimeSpan CommandExpiry { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>Where lists and all that the console makes are kept. It may not exist yet.</summary>
    public string StateDirectory { get; init; } = DefaultStateDirectory();

    public PromptMode Prompts { get; init; }

    public TimeSpan PromptTimeout { get; init; } = TimeSpan.FromSeconds(8);

    public bool PushToTalk { get; init; }

    /// <summary>Where a device answers every action that has no reply of its own; null if none does.</summary>
    public string? ReplyTopic { get; init; }

    public TimeSpan ReplyTimeout { get; init; } = TimeSpan.FromSeconds(5);

    public bool KeepsHistory { get; init; } = true;

    public string? Contacts { get; init; }

    public string BaresipTopic { get; init; } = "/baresip/command/voiced";

    /// <summary>Null to store no audio.</summary>
    public string? RecordDirectory { get; init; }

    public bool HomeAssistant { get; init; }

    /// <summary>Of its WebSocket API; null for no connection.</summary>
    public Uri? HomeAssistantUrl { get; init; }

    public string? HomeAssistantTokenFile { get; init; }

    /// <summary>The id of the device that Assist is told a command comes from.</summary>
    public string? HomeAssistantDevice { get; init; }

    public string DiscoveryPrefix { get; init; } = "homeassistant";

    public bool Hermes { get; init; }

    /// <summary>Null for no Wyoming server.</summary>
    public IPEndPoint? Wyoming { get; init; }

    /// <summary>Null for the model's.</summary>
    public string? WyomingLanguage { get; init; }

    /// <summary>Where health and metrics are served; null for nowhere.</summary>
    public IPEndPoint? Http { get; init; }

    public ConsoleSettings Console { get; init; } = new();

    /// <summary>Like a site's, its name is one level of a topic.</summary>
    public Site Pool { get; init; } = Site.Parse("workers");

    public bool IsWorker { get; init; }

    public int WorkerStreams { get; init; } = 1000;

    public LogLevel LogLevel { get; init; } = LogLevel.Information;

    /// <summary>Where the daemon publishes, whichever broker that is.</summary>
    public BrokerAddress Destination =>
        Broker ?? new BrokerAddress($"{(EmbeddedAddress.Equals(IPAddress.Any) ? IPAddress.Loopback : EmbeddedAddress)}", EmbeddedPort);

    /// <summary>
    /// Whether a microphone that is missing at the start is awaited. A person at a terminal would rather be told, unless they asked for
    /// none in particular and the console or Wyoming can do without.
    /// </summary>
    internal bool AwaitsMicrophone => WaitForMicrophone
        ?? (Environment.GetEnvironmentVariable("NOTIFY_SOCKET") is { Length: > 0 }
            || (Input.Name is null && (Console.EndPoint ?? Wyoming) is not null));

    /// <summary>Whether it is the site that speaks for the process, as opposed to an extra microphone's.</summary>
    internal bool IsMain { get; private init; } = true;

    public RecognizerOptions ToRecognizerOptions(bool reject = true) => new()
    {
        Sensitivity = Sensitivity,
        AwakeTime = AwakeTime,
        EndPause = EndPause,
        MaximumUtterance = MaximumUtterance,
        Reject = reject,
    };

    internal SessionOptions ToSessionOptions() =>
        new() { PromptTimeout = PromptTimeout, CommandExpiry = CommandExpiry, PushToTalk = PushToTalk, LongestTalk = MaximumUtterance };

    internal DaemonSettings ForSatellite(ILogger logger)
    {
        WarnOfUnused("satellite", logger, ("wyoming", Wyoming is not null));
        return this with { Console = ConsoleSettings.Off, Wyoming = null };
    }

    /// <summary>A worker's site is by default its pool, so that one published list reaches all workers.</summary>
    internal DaemonSettings ForWorker(ILogger logger)
    {
        WarnOfUnused(
            "worker",
            logger,
            ("home_assistant", HomeAssistant), ("hermes", Hermes), ("wyoming", Wyoming is not null),
            ("record_directory", RecordDirectory is not null));
        Site site = Site == new DaemonSettings().Site ? Pool : Site;
        return this with { Site = site, IsWorker = true, Microphones = [], KeepsHistory = false };
    }

    /// <summary>The settings of each extra microphone. What a process can do only once is left to the main site.</summary>
    /// <exception cref="InvalidDataException">One has the main site's name.</exception>
    internal IEnumerable<DaemonSettings> OtherSites() => Microphones.Select(extra => extra.Site == Site
        ? throw new InvalidDataException($"microphones: '{Site.Name}' is the site of the main input. Give each microphone its own.")
        : this with
        {
            IsMain = false,
            Site = extra.Site,
            Input = extra.Input,
            Channels = default,
            RecordDirectory = RecordDirectory is null ? null : Path.Combine(RecordDirectory, $"site-{extra.Site.Name}"),
            Microphones = [],
            Console = ConsoleSettings.Off,
            Http = null,
            Wyoming = null,
            IsWorker = false,
        });

    private static void WarnOfUnused(string role, ILogger logger, params (string Key, bool IsSet)[] wishes)
    {
        foreach ((string key, _) in wishes.Where(wish => wish.IsSet))
        {
            logger.SettingUnused(key, role);
        }
    }

    // systemd names the folder of StateDirectory= in the first variable. The rest is the XDG Base Directory rule.
    private static string DefaultStateDirectory()
    {
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);
        return Environment.GetEnvironmentVariable("STATE_DIRECTORY") is ['/', ..] given ? given.Split(':')[0]
            : Environment.GetEnvironmentVariable("XDG_STATE_HOME") is ['/', ..] states ? Path.Combine(states, "voiced")
            : Path.Combine(home, ".local", "state", "voiced");
    }
}
