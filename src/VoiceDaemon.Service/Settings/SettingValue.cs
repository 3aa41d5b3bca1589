using System.Globalization;
using System.Net;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Service.Mqtt;

namespace VoiceDaemon.Service.Settings;

/// <summary>A setting's text as the user gave it, and the ways to read it. Each throws a <see cref="FormatException"/>.</summary>
/// <param name="Directory">Where a relative path starts: the settings file's folder, or empty for the working directory.</param>
internal readonly record struct SettingValue(string Text, string Directory)
{
    public bool Is(string word) => Text.Equals(word, StringComparison.OrdinalIgnoreCase);

    public string AsPath() =>
        Text.StartsWith("~/", StringComparison.Ordinal)
            ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), Text[2..])
            : Path.Combine(Directory, Text);

    public string? AsPathUnless(string word) => Is(word) ? null : AsPath();

    public bool AsSwitch() => Text.ToLowerInvariant() switch
    {
        "on" or "true" or "yes" or "1" => true,
        "off" or "false" or "no" or "0" => false,
        _ => throw Expected("on or off"),
    };

    public PromptMode AsPromptMode() => Text.ToLowerInvariant() switch
    {
        "off" or "false" or "no" => PromptMode.Off,
        "chime" => PromptMode.Chime,
        "speak" => PromptMode.Speak,
        _ => throw Expected("off, chime or speak"),
    };

    public string AsTopic() =>
        Text.Length <= 256 && Site.IsTopic(Text)
            ? Text
            : throw Expected("a topic of up to 256 printable characters other than '+' and '#'");

    /// <summary>Reads <c>off</c> as null, a port as that port on loopback, or <c>ADDRESS:PORT</c>.</summary>
    public IPEndPoint? AsListener()
    {
        if (Is("off") || Is("false") || Is("no"))
        {
            return null;
        }

        string text = Text.Contains(':')
            ? Text.Replace("localhost:", "127.0.0.1:", StringComparison.OrdinalIgnoreCase)
            : "127.0.0.1:" + Text;
        return IPEndPoint.TryParse(text, out IPEndPoint? listener) && listener.Port > 0
            ? listener
            : throw Expected("off, a port, or an IP address with a port, like 127.0.0.1:10300");
    }

    // IPAddress would also read "0" as every address, and "010.0.0.1" as octal.
    public IPAddress AsIPv4Address() =>
        Is("localhost") ? IPAddress.Loopback
        : IPAddress.TryParse(Text, out IPAddress? address) && !Text.Contains(':') && address.ToString() == Text ? address
        : throw Expected("an IPv4 address, like 127.0.0.1, or 0.0.0.0 for all");

    public string[] AsHostNames() =>
        Is("off") ? []
        : Text.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries) is var names
            && names.All(name => Uri.CheckHostName(name) == UriHostNameType.Dns) ? names
        : throw Expected("a list of host names, like robot.example.org, robot.lan");

    /// <summary>Reads the address of Home Assistant's pages, or of its WebSocket itself. A bare host has the usual port.</summary>
    public Uri AsHomeAssistant()
    {
        string text = Text.Contains("://", StringComparison.Ordinal) ? Text : $"http://{Text}{(Text.Contains(':') ? "" : ":8123")}";
        return Uri.TryCreate(text, UriKind.Absolute, out Uri? url) && url is { Scheme: "http" or "https" or "ws" or "wss", UserInfo: "" }
            ? new($"{(url.Scheme is "https" or "wss" ? "wss" : "ws")}://{url.Authority}"
                + (url.AbsolutePath.EndsWith("/websocket", StringComparison.Ordinal) ? url.AbsolutePath : "/api/websocket"))
            : throw new FormatException("this is not an address like http://homeassistant.local:8123, with no name or password in it.");
    }

    public string AsLanguageTag() =>
        Text.Split('-') is [{ Length: 2 or 3 }, ..] parts && parts.All(part => part.All(char.IsAsciiLetterOrDigit))
            ? Text
            : throw Expected("a language's code, like cy or pt-BR");

    public string AsModel() => Installation.IsLanguageCode(Text) ? Text : AsPath();

    public double AsFraction() => Number(Text) is >= 0 and <= 1 and var number ? number : throw Expected("a number from 0 to 1, like 0.5");

    public int AsPort() =>
        int.TryParse(Text, NumberStyles.None, CultureInfo.InvariantCulture, out int port) && port is >= 1 and <= ushort.MaxValue
            ? port
            : throw Expected("a port number from 1 to 65535");

    public int AsCount() =>
        int.TryParse(Text, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count > 0
            ? count
            : throw Expected("a whole number above 0");

    public int? AsCountUnless(string word) => Is(word) ? null : AsCount();

    /// <summary>Reads <c>2</c>, <c>2 s</c> or <c>2000 ms</c>. The bounds are in seconds.</summary>
    public TimeSpan AsTime(double shortest, double longest)
    {
        double seconds = Text.EndsWith("ms", StringComparison.OrdinalIgnoreCase) ? Number(Text[..^2]) / 1000
            : Text.EndsWith("s", StringComparison.OrdinalIgnoreCase) ? Number(Text[..^1])
            : Number(Text);
        return seconds >= shortest && seconds <= longest
            ? TimeSpan.FromSeconds(seconds)
            : throw Expected(FormattableString.Invariant($"a time from {shortest} to {longest} seconds, like 2.5, 2.5s or 2500ms"));
    }

    public TimeSpan AsTime((double Least, double Most) seconds) => AsTime(seconds.Least, seconds.Most);

    public LogLevel AsLogLevel() => Text.ToLowerInvariant() switch
    {
        "debug" => LogLevel.Debug,
        "info" or "information" => LogLevel.Information,
        "warning" or "warn" => LogLevel.Warning,
        "error" => LogLevel.Error,
        _ => throw Expected("debug, info, warning or error"),
    };

    private static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.NaN;

    private FormatException Expected(string what) => new($"'{Text}' is not {what}.");
}
