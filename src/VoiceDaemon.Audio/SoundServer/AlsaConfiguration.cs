using System.Runtime.InteropServices;

namespace VoiceDaemon.Audio.SoundServer;

/// <param name="Server">Null for the session's own.</param>
/// <param name="Name">Of a source or a sink. Null for the server's default.</param>
internal sealed record ServerDevice(string? Server, string? Name);

internal enum Direction
{
    Capture,
    Playback,
}

/// <summary>Asks ALSA what a device's name means, so that the system's and the user's settings decide as they do for any program.</summary>
internal static partial class AlsaConfiguration
{
    private const string Library = "libasound.so.2";

    /// <returns>Null unless the device is a sound server's, with no other plugin in between.</returns>
    public static ServerDevice? Find(string name, Direction direction)
    {
        if (!NativeLibrary.TryLoad(Library, out _) || Load(out nint configuration) < 0)
        {
            return null;
        }

        try
        {
            if (FindDefinition(configuration, "pcm", name, out nint device) < 0)
            {
                return null;
            }

            ServerDevice? found = Text(device, "type") switch
            {
                "pulse" => new(Text(device, "server"), Text(device, "device")),
                "pipewire" when IsPipeWiresDefault(device, direction) => new(Server: null, Name: null),
                _ => null,
            };
            _ = Delete(device);
            return found;
        }
        finally
        {
            Release(configuration);
        }
    }

    // PipeWire speaks PulseAudio's protocol too, but names its servers and nodes in another way.
    private static bool IsPipeWiresDefault(nint device, Direction direction) =>
        Text(device, "server") is null or "pipewire-0"
        && Text(device, direction == Direction.Capture ? "capture_node" : "playback_node") is null or "-1"
        && Environment.GetEnvironmentVariable("PIPEWIRE_NODE") is null
        && Environment.GetEnvironmentVariable("PIPEWIRE_REMOTE") is null;

    /// <summary>A string or a number, as it is written.</summary>
    private static string? Text(nint parent, string key) =>
        Find(parent, key, out nint node) >= 0 && GetText(node, out string text) >= 0 && text != "" ? text : null;

    [LibraryImport(Library, EntryPoint = "snd_config_update_ref")]
    private static partial int Load(out nint configuration);

    [LibraryImport(Library, EntryPoint = "snd_config_unref")]
    private static partial void Release(nint configuration);

    /// <summary>Follows aliases and fills in arguments. The result is a copy, to be deleted.</summary>
    [LibraryImport(Library, EntryPoint = "snd_config_search_definition", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int FindDefinition(nint configuration, string section, string name, out nint definition);

    [LibraryImport(Library, EntryPoint = "snd_config_search", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Find(nint parent, string key, out nint node);

    [LibraryImport(Library, EntryPoint = "snd_config_get_ascii", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int GetText(nint node, out string text);

    [LibraryImport(Library, EntryPoint = "snd_config_delete")]
    private static partial int Delete(nint node);
}
