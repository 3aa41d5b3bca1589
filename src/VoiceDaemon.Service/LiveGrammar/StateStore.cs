using System.IO.Hashing;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.LiveGrammar;

/// <summary>
/// What must outlive a restart, as one versioned JSON file for each name. A full or damaged disk is logged, and never stops the daemon.
/// </summary>
internal sealed class StateStore(DaemonSettings settings, ILogger<StateStore> logger)
{
    private const int Version = 1;

    // Bytes, as NAME_MAX on Linux. Escaped, a Malayalam letter takes nine.
    private const int LongestFileName = 255;

    /// <returns>The default if nothing usable is stored.</returns>
    public T? Read<T>(string name, Func<JsonElement, T> read)
    {
        string path = PathOf(settings, name);
        try
        {
            if (!File.Exists(path))
            {
                return default;
            }

            using JsonDocument document = JsonDocument.Parse(File.ReadAllText(path));
            return document.RootElement.GetProperty("version").GetInt32() is var version and not Version
                ? throw new InvalidDataException($"it is version {version}, and this program reads version {Version}")
                : read(document.RootElement);
        }
        catch (Exception fault) when (fault is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            logger.StateUnread(path, "it is damaged");
        }
        catch (Exception fault) when (fault is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            logger.StateUnread(path, fault.Message);
        }

        return default;
    }

    /// <param name="fields">Null to forget what is stored.</param>
    /// <returns>Whether a restart will find the change.</returns>
    public bool Write(string name, JsonObject? fields)
    {
        string path = PathOf(settings, name);
        try
        {
            Directory.CreateDirectory(settings.StateDirectory);
            if (fields is null)
            {
                File.Delete(path);
                return true;
            }

            fields.Insert(0, "version", Version);
            AtomicFile.Write(path, file => file.Write(Encoding.UTF8.GetBytes(fields.ToLine() + "\n")));
            return true;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            logger.StateUnsaved(path, fault.Message);
            return false;
        }
    }

    /// <summary>Escaping keeps any name inside the folder, and the '@' that it would escape keeps sites apart.</summary>
    public static string PathOf(DaemonSettings settings, string name, string extension = ".json")
    {
        string whole = $"{Uri.EscapeDataString(name)}@{Uri.EscapeDataString(settings.Site.Name)}{extension}";
        string file = whole.Length <= LongestFileName ? whole
            : $"{whole[..100]}-{XxHash128.HashToUInt128(Encoding.ASCII.GetBytes(whole)):x32}{extension}";
        return Path.Combine(settings.StateDirectory, file);
    }
}
