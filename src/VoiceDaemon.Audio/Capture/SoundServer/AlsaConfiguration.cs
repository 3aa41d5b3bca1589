using System.Runtime.InteropServices;

namespace VoiceDaemon.Audio.Capture.SoundServer;

/// <param name="Name">The ALSA device that stands for it.</param>
/// <param name="Server">Null for the session's own.</param>
/// <param name="Source">Null for the server's default.</param>
internal sealed record ServerSource(string Name, string? Server, string? Source);

/// <summary>Asks ALSA what a device's name means, so that the system's and the user's settings decide as they do for any program.</summary>
internal static partial class AlsaConfiguration
{
    private const string Library = "libasound.so.2";

    /// <returns>Null unless the device is a sound server's source with no other plugin in between.</returns>
    /// <exception cref="DllNotFoundException">There is no ALSA.</exception>
    public static ServerSource? SourceOf(string name)
    {
        if (Load(out nint configuration) < 0)
        {
            return null;
        }

        try
        {
            if (FindDefinition(configuration, "pcm", name, out nint device) < 0)
            {
                return null;
            }

            var source = Text(device, "type") == "pulse" ? new ServerSource(name, Text(device, "server"), Text(device, "device")) : null;
            _ = Delete(device);
            return source;
        }
        finally
        {
            Release(configuration);
        }
    }

    private static string? Text(nint parent, string key) =>
        Find(parent, key, out nint node) >= 0 && GetText(node, out nint text) >= 0 && Marshal.PtrToStringUTF8(text) is [_, ..] value
            ? value
            : null;

    [LibraryImport(Library, EntryPoint = "snd_config_update_ref")]
    private static partial int Load(out nint configuration);

    [LibraryImport(Library, EntryPoint = "snd_config_unref")]
    private static partial void Release(nint configuration);

    /// <summary>Follows aliases and fills in arguments. The result is a copy, to be deleted.</summary>
    [LibraryImport(Library, EntryPoint = "snd_config_search_definition", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int FindDefinition(nint configuration, string section, string name, out nint definition);

    [LibraryImport(Library, EntryPoint = "snd_config_search", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Find(nint parent, string key, out nint node);

    [LibraryImport(Library, EntryPoint = "snd_config_get_string")]
    private static partial int GetText(nint node, out nint text);

    [LibraryImport(Library, EntryPoint = "snd_config_delete")]
    private static partial int Delete(nint node);
}
