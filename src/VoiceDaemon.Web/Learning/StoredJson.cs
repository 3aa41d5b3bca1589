using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Learning;

/// <summary>The versioned notes that lie beside takes and models.</summary>
internal static class StoredJson
{
    private const int Version = 1;

    public static void Write(string path, JsonObject fields)
    {
        fields.Insert(0, "version", Version);
        AtomicFile.Write(path, file => file.Write(Encoding.UTF8.GetBytes(fields.ToLine() + "\n")));
    }

    /// <returns>Null if it is missing, damaged or of a later version.</returns>
    public static JsonObject? Read(string path)
    {
        try
        {
            return JsonNode.Parse(File.ReadAllText(path)) is JsonObject json && json.OptionalNumber("version") == Version ? json : null;
        }
        catch (Exception fault) when (fault is JsonException or FileNotFoundException)
        {
            return null;
        }
    }
}
