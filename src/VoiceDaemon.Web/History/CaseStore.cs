using System.IO.Compression;
using System.Text;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Training.Testing;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.History;

/// <summary>A table for <c>voiced test</c>, with copies of its recordings, since the history's own are deleted in time.</summary>
internal sealed class CaseStore(DataFolder data)
{
    private const string Name = "cases";

    private readonly Lock writing = new();

    public int Count => Rows.Length;

    private string Table => Path.Combine(data.Root, Name, "cases.tsv");

    private string[] Rows => File.Exists(Table) ? File.ReadAllLines(Table)[1..] : [];

    /// <summary>A second case of one recording replaces the first.</summary>
    /// <param name="meant">Null where nothing may be accepted.</param>
    public void Add(Guid id, string? audio, string text, GrammarMatch? meant, string? context)
    {
        lock (writing)
        {
            string folder = data.Folder(Name), copy = $"{id}.wav";
            if (audio is not null)
            {
                File.Copy(audio, Path.Combine(folder, copy), overwrite: true);
            }

            string row = CaseTable.Row(audio is null ? null : copy, text, meant?.Intent.Name, meant?.Slots.ToJson().ToLine(), context);
            var rows = Rows.Where(each => each != row && !each.StartsWith(copy, StringComparison.Ordinal));
            AtomicFile.Write(Table, file => file.Write(Encoding.UTF8.GetBytes(string.Join('\n', [CaseTable.Header, .. rows, row, ""]))));
        }
    }

    public string Export(Scratch scratch)
    {
        ZipFile.CreateFromDirectory(Count > 0 ? data.Folder(Name) : throw Refusal.Missing("test case yet"), scratch.PathOf("cases.zip"));
        return scratch.PathOf("cases.zip");
    }

    public void DeleteAll() => Directory.Delete(data.Folder(Name), recursive: true);
}
