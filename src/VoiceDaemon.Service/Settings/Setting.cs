using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Mqtt;

namespace VoiceDaemon.Service.Settings;

/// <summary>One setting under its three names: a key in the settings file, an environment variable and a flag.</summary>
public sealed class Setting
{
    internal const string VariablePrefix = "VOICED_";

    private static readonly DaemonSettings Defaults = new();

    private readonly Func<DaemonSettings, SettingValue, DaemonSettings> apply;

    private Setting(string key, string placeholder, string description, Func<DaemonSettings, SettingValue, DaemonSettings> apply)
    {
        Key = key;
        Placeholder = placeholder;
        Description = description;
        this.apply = apply;
    }

    public static IReadOnlyList<Setting> All { get; } =
    [
        new("grammar", "FILE", "The commands to listen for.",
            (settings, value) => settings with { Grammar = value.AsPath() }),
        new("model", "CODE|FILE", "The speech model. The default is the grammar's language.",
            (settings, value) => settings with { Model = value.AsModel() }),
        new("input", "DEVICE|FILE|-", "Part of a microphone's name, a file, 'browser', 'none', or - for 16 kHz 16-bit PCM on a pipe.",
            (settings, value) => settings with { Input = AudioInput.Parse(value) }),
        new("channel", "N", "Hear only this channel of the input, counted from 1. The default, 'auto', follows the speech.",
            (settings, value) => settings with { Channels = settings.Channels with { Heard = value.AsCountUnless("auto") } }),
        new("echo_channel", "N", "The channel that holds what the loudspeaker plays. It is cancelled from the others, and never heard.",
            (settings, value) => settings with { Channels = settings.Channels with { Echo = value.AsCountUnless("auto") } }),
        new("output", "DEVICE",
            "The loudspeaker: part of a card's name, or pulse:SINK. Prompts are played on it, and its echo is cancelled.",
            (settings, value) => settings with { Output = value.Is("default") ? null : value.Text }),
        new("echo_cancellation", "on|off", "Take what the loudspeaker plays out of what the microphone hears.",
            (settings, value) => settings with { CancelsEcho = value.AsSwitch() }),
        new("microphones", "SITE=DEVICE;...", "More microphones, each with a site of its own. They share the model.",
            (settings, value) => settings with { Microphones = ExtraMicrophone.ParseAll(value) }),
        new("wait_for_microphone", "auto|on|off", "Wait for a microphone that is missing at the start, rather than fail.",
            (settings, value) => settings with { WaitForMicrophone = value.Is("auto") ? null : value.AsSwitch() }),
        new("broker", "mqtt://HOST:PORT", "The MQTT broker; mqtts:// for TLS. The default, 'embedded', runs one on 127.0.0.1.",
            (settings, value) => settings with { Broker = value.Is("embedded") ? null : BrokerAddress.Parse(value.Text) }),
        new("embedded_port", "PORT", "The embedded broker's port.",
            (settings, value) => settings with { EmbeddedPort = value.AsPort() }),
        new("embedded_address", "ADDRESS", "The embedded broker's IPv4 address. Any but 127.0.0.1 needs a user name and a password.",
            (settings, value) => settings with { EmbeddedAddress = value.AsIPv4Address() }),
        new("username", "NAME", "The user name to give the broker, and that the embedded broker asks for.",
            (settings, value) => settings with { Username = value.Is("off") ? null : value.Text }),
        new("password_file", "FILE", "A file that holds the password. The default is systemd's credential 'mqtt-password'.",
            (settings, value) => settings with { PasswordFile = value.AsPathUnless("off") }),
        new("ca_file", "FILE", "The authority that signed the broker's certificate, in PEM. The default is the system's.",
            (settings, value) => settings with { CaFile = value.AsPathUnless("off") }),
        new("certificate_file", "FILE", "A client certificate to show the broker, in PEM.",
            (settings, value) => settings with { CertificateFile = value.AsPathUnless("off") }),
        new("key_file", "FILE", "The client certificate's key, in PEM, unless it is in the same file.",
            (settings, value) => settings with { KeyFile = value.AsPathUnless("off") }),
        new("site", "NAME", "This daemon's name in topics: voiced/NAME/command.",
            (settings, value) => settings with { Site = Site.Parse(value.Text) }),
        new("sensitivity", "0..1", "Higher misses fewer commands; lower accepts fewer false ones.",
            (settings, value) => settings with { Sensitivity = value.AsFraction() }),
        new("awake_time", "SECONDS", "How long the daemon stays awake after the wake phrase or a command.",
            (settings, value) => settings with { AwakeTime = value.AsTime(0, 3600) }),
        new("end_pause", "SECONDS", "The longest wait after a whole command, in case it goes on or is corrected.",
            (settings, value) => settings with { EndPause = value.AsTime(RecognizerOptions.EndPauseRange) }),
        new("maximum_utterance", "SECONDS", "The length at which an utterance is cut off.",
            (settings, value) => settings with { MaximumUtterance = value.AsTime(RecognizerOptions.MaximumUtteranceRange) }),
        new("command_expiry", "SECONDS", "How long a command may wait for the broker before it is dropped.",
            (settings, value) => settings with { CommandExpiry = value.AsTime(0.1, 60) }),
        new("state_directory", "FOLDER", "Where lists and all that the console makes are kept.",
            (settings, value) => settings with { StateDirectory = value.AsPathUnless("default") ?? Defaults.StateDirectory }),
        new("prompts", "off|chime|speak", "How questions are sounded, besides being published.",
            (settings, value) => settings with { Prompts = value.AsPromptMode() }),
        new("prompt_timeout", "SECONDS", "How long a question waits for its answer.",
            (settings, value) => settings with { PromptTimeout = value.AsTime(0.5, 600) }),
        new("push_to_talk", "on|off", "Listen only while a button is held over MQTT.",
            (settings, value) => settings with { PushToTalk = value.AsSwitch() }),
        new("reply_topic", "TOPIC", "Where a device answers each action. The next is sent only after a success.",
            (settings, value) => settings with { ReplyTopic = value.Is("off") ? null : value.AsTopic() }),
        new("reply_timeout", "SECONDS", "How long an action waits for that answer.",
            (settings, value) => settings with { ReplyTimeout = value.AsTime(0.1, 600) }),
        new("history", "on|off", "Keep a record of commands and near misses in the state folder, for 'voiced history'.",
            (settings, value) => settings with { KeepsHistory = value.AsSwitch() }),
        new("contacts", "FILE", "A vCard or CSV file of the people to call.",
            (settings, value) => settings with { Contacts = value.AsPathUnless("off") }),
        new("baresip_topic", "TOPIC", "The topic on which baresip takes commands.",
            (settings, value) => settings with { BaresipTopic = value.AsTopic() }),
        new("record_directory", "FOLDER", "Where each utterance is saved. By default no audio is stored.",
            (settings, value) => settings with { RecordDirectory = value.AsPathUnless("off") }),
        new("home_assistant", "on|off", "Announce the daemon to Home Assistant by MQTT discovery.",
            (settings, value) => settings with { HomeAssistant = value.AsSwitch() }),
        new("home_assistant_url", "http://HOST:8123", "Take names from this Home Assistant, and give commands to its Assist.",
            (settings, value) => settings with { HomeAssistantUrl = value.Is("off") ? null : value.AsHomeAssistant() }),
        new("home_assistant_token_file", "FILE", "A file that holds an administrator's long-lived access token.",
            (settings, value) => settings with { HomeAssistantTokenFile = value.AsPathUnless("off") }),
        new("home_assistant_device", "ID", "The device that Assist is told the commands come from, for its area and its timers.",
            (settings, value) => settings with { HomeAssistantDevice = value.Is("off") ? null : value.Text }),
        new("discovery_prefix", "TOPIC", "Home Assistant's discovery prefix.",
            (settings, value) => settings with { DiscoveryPrefix = value.AsTopic() }),
        new("hermes", "on|off", "Also publish commands as Hermes intents, as Rhasspy does.",
            (settings, value) => settings with { Hermes = value.AsSwitch() }),
        new("wyoming", "[HOST:]PORT", "Serve speech-to-text over the Wyoming protocol, on 127.0.0.1 unless a host is given.",
            (settings, value) => settings with { Wyoming = value.AsListener() }),
        new("wyoming_language", "CODE", "The language that Wyoming's clients are told, such as cy or pt-BR. The default is the model's.",
            (settings, value) => settings with { WyomingLanguage = value.Is("auto") ? null : value.AsLanguageTag() }),
        new("http", "[HOST:]PORT", "Serve /health and /metrics, on 127.0.0.1 unless a host is given.",
            (settings, value) => settings with { Http = value.AsListener() }),
        new("console", "on|off|[HOST:]PORT", "The console for a browser. Any host but 127.0.0.1 needs a token.",
            (settings, value) => settings with { Console = settings.Console.At(value) }),
        new("console_token_file", "FILE", "A file that holds the token that the console asks for.",
            (settings, value) => settings with { Console = settings.Console with { TokenFile = value.AsPathUnless("off") } }),
        new("console_certificate", "FILE|make", "Serve the console over HTTPS, with a certificate and its key in PEM, or with a new one.",
            (settings, value) => settings with { Console = settings.Console.Certified(value) }),
        new("console_hosts", "NAMES", "Other names by which browsers reach the console.",
            (settings, value) => settings with { Console = settings.Console with { Hosts = value.AsHostNames() } }),
        new("pool", "NAME", "The group of workers that a satellite uses, or that a worker joins.",
            (settings, value) => settings with { Pool = Site.Parse(value.Text) }),
        new("worker", "on|off", "Make 'run' decode for satellites too.",
            (settings, value) => settings with { IsWorker = value.AsSwitch() }),
        new("worker_streams", "COUNT", "The most satellites that a worker decodes for at once.",
            (settings, value) => settings with { WorkerStreams = value.AsCount() }),
        new("log_level", "LEVEL", "debug, info, warning or error.",
            (settings, value) => settings with { LogLevel = value.AsLogLevel() }),
    ];

    public string Key { get; }

    public string Variable => VariablePrefix + Key.ToUpperInvariant();

    public string Flag => "--" + Key.Replace('_', '-');

    /// <summary>What stands for the value in a usage line.</summary>
    public string Placeholder { get; }

    public string Description { get; }

    /// <param name="origin">Where the value was given, to begin an error with.</param>
    internal DaemonSettings Apply(DaemonSettings settings, SettingValue value, string origin)
    {
        try
        {
            return string.IsNullOrWhiteSpace(value.Text) ? throw new FormatException("the value is empty. Give one, or leave it out.")
                : value.Text.Any(char.IsControl) ? throw new FormatException("the value holds a line break or a control character.")
                : apply(settings, value);
        }
        catch (FormatException exception)
        {
            throw new FormatException($"{origin}: {exception.Message}", exception);
        }
    }
}
