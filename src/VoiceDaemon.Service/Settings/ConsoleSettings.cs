using System.Net;

namespace VoiceDaemon.Service.Settings;

/// <summary>How the console is served to browsers.</summary>
public sealed record ConsoleSettings
{
    public const int UsualPort = 8740;

    internal static ConsoleSettings Off { get; } = new() { EndPoint = null };

    /// <summary>Null for no console.</summary>
    public IPEndPoint? EndPoint { get; init; } = new(IPAddress.Loopback, UsualPort);

    /// <summary>Whether any free port will do when that one is taken, as it is by a second daemon on the machine.</summary>
    public bool MayMove { get; init; } = true;

    public string? TokenFile { get; init; }

    /// <summary>A certificate and its key, in PEM.</summary>
    public string? CertificateFile { get; init; }

    /// <summary>Whether to make a certificate, and sign it with its own key.</summary>
    public bool MakesCertificate { get; init; }

    /// <summary>The names by which browsers may call the machine, besides its own and its addresses.</summary>
    public IReadOnlyList<string> Hosts { get; init; } = [];

    internal ConsoleSettings At(SettingValue value) => value.Is("auto") || value.Is("on") || value.Is("true") || value.Is("yes")
        ? this with { EndPoint = new(IPAddress.Loopback, UsualPort), MayMove = true }
        : this with { EndPoint = value.AsListener(), MayMove = false };

    internal ConsoleSettings Certified(SettingValue value) =>
        this with { MakesCertificate = value.Is("make"), CertificateFile = value.Is("make") ? null : value.AsPathUnless("off") };
}
