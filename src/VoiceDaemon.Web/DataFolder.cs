using System.Text.RegularExpressions;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Web;

/// <summary>Where the console keeps what it makes. Nothing is created before it is needed.</summary>
internal sealed partial class DataFolder(DaemonSettings settings)
{
    private const int LongestName = 60;
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    public string Root { get; } =
        Path.GetFullPath(Path.Combine(settings.StateDirectory, $"console@{Uri.EscapeDataString(settings.Site.Name)}"));

    /// <summary>A name from a request, once it is sure to be one plain part of a path.</summary>
    /// <exception cref="InvalidDataException">It is not.</exception>
    public static string Checked(string name) =>
        name is { Length: > 0 and <= LongestName } and not ['.', ..]
        && !name.Any(letter => letter is '/' or '\\' || char.IsControl(letter))
            ? name
            : throw new InvalidDataException($"A name has 1 to {LongestName} characters, no slash, and no dot at its start.");

    /// <summary>A message for someone at a browser, to whom this folder's paths and the command line's flags mean nothing.</summary>
    public string Plain(string message) => Internals().Replace(message.Replace($"{Root}/", "\0", StringComparison.Ordinal), "");

    /// <summary>A folder within, made if need be. It may hold people's voices, so other users are kept out.</summary>
    public string Folder(string name = "")
    {
        _ = OperatingSystem.IsWindows() ? Directory.CreateDirectory(Root) : Directory.CreateDirectory(Root, OwnerOnly);
        return Directory.CreateDirectory(Path.Combine(Root, name)).FullName;
    }

    /// <summary>A new folder for work in progress, which disposing removes.</summary>
    public Scratch Borrow() => new(Folder($"scratch/{Guid.NewGuid():N}"));

    /// <summary>Removes what a daemon that was killed had borrowed.</summary>
    public void Sweep()
    {
        if (Path.Combine(Root, "scratch") is var scratch && Directory.Exists(scratch))
        {
            Directory.Delete(scratch, recursive: true);
        }
    }

    // A folder within the root, with its random name if it has one; or a last sentence that advises a flag.
    [GeneratedRegex(@"\0\w+/([0-9a-f]{32}/)?|(?<=\.) [^.]* --[a-z].*")]
    private static partial Regex Internals();
}

internal sealed class Scratch(string folder) : IDisposable
{
    public string PathOf(string name) => Path.Combine(folder, name);

    public void Dispose() => Directory.Delete(folder, recursive: true);
}
