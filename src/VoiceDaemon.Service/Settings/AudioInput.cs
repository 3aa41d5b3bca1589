namespace VoiceDaemon.Service.Settings;

public enum AudioInputKind
{
    Microphone,
    File,
    StandardInput,

    /// <summary>No input but what the console sends.</summary>
    Browser,
}

/// <param name="Name">A file's path, or part of a microphone's name; null for the default microphone.</param>
public sealed record AudioInput(AudioInputKind Kind, string? Name)
{
    private static readonly string[] AudioExtensions = [".wav", ".flac", ".ogg", ".opus", ".mp3", ".m4a", ".aac", ".aiff", ".sph", ".raw"];
    private static readonly string[] PathBeginnings = ["/", "./", "../", "~/"];

    internal static AudioInput Parse(SettingValue value)
    {
        if (value.Text == "-" || value.Is("browser") || value.Is("none"))
        {
            return new(value.Text == "-" ? AudioInputKind.StandardInput : AudioInputKind.Browser, null);
        }

        // A mistyped path should be reported as a missing file, not as a missing microphone.
        bool isFile = File.Exists(value.AsPath())
            || PathBeginnings.Any(beginning => value.Text.StartsWith(beginning, StringComparison.Ordinal))
            || AudioExtensions.Contains(Path.GetExtension(value.Text), StringComparer.OrdinalIgnoreCase);
        return isFile ? new(AudioInputKind.File, value.AsPath()) : new(AudioInputKind.Microphone, value.Is("default") ? null : value.Text);
    }
}
