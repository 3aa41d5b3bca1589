using VoiceDaemon.Service;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Listening;

/// <summary>The grammars that ship in the daemon's language, which a newcomer can try without a restart.</summary>
internal sealed class Profiles
{
    private readonly DaemonControl daemon;
    private readonly Dictionary<string, string> files;

    public Profiles(DaemonControl daemon)
    {
        this.daemon = daemon;
        string language = daemon.Whole.Grammar.Language;
        string folder = Path.Combine(Installation.ConfigDirectory, language == "en" ? "" : language);
        files = ((string[])["example", "robot-arm", "phone", "dialer"])
            .Select(name => KeyValuePair.Create(name, Path.Combine(folder, name == "example" ? "commands.yaml" : $"{name}.commands.yaml")))
            .Where(profile => File.Exists(profile.Value))
            .ToDictionary();
    }

    public IEnumerable<string> Names => files.Keys;

    /// <summary>Null for the daemon's own grammar.</summary>
    public string? NameOf(string file) => file == daemon.Settings.Grammar ? null : files.FirstOrDefault(each => each.Value == file).Key;

    public void Try(string? name) =>
        daemon.TryGrammar(name is null ? null : files.GetValueOrDefault(name) ?? throw Refusal.Missing("such profile"));
}
