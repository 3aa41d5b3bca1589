using System.Text.Json.Nodes;

namespace VoiceDaemon.Web.Learning;

/// <summary>What a training keeps on the disk until it ends: its request, and checkpoints, which hold a copy of the audio.</summary>
internal sealed class UnfinishedTraining(DataFolder data)
{
    private const string Name = "training";

    public bool Exists => File.Exists(RequestPath);

    public JsonObject? Request => Exists ? StoredJson.Read(RequestPath) : null;

    /// <summary>For the model. Its checkpoints lie beside it.</summary>
    public string Output => Path.Combine(data.Root, Name, "new.model");

    private string RequestPath => Path.Combine(data.Root, Name, "request.json");

    public void Remember(JsonObject request)
    {
        data.Folder(Name);
        request.Remove("version");
        StoredJson.Write(RequestPath, request);
    }

    public void Forget() => Directory.Delete(data.Folder(Name), recursive: true);
}
