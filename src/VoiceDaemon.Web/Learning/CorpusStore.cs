using System.IO.Compression;
using Microsoft.AspNetCore.Http;
using VoiceDaemon.Training.Importing;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Learning;

/// <summary>The corpora that can be trained on: a folder each, uploaded or put there by the machine's owner.</summary>
internal sealed class CorpusStore(DataFolder data)
{
    private const long MostUnpackedBytes = 4 * Limits.Corpus;
    private const int MostFiles = 200_000;

    public string Folder => data.Folder("corpora");

    public IEnumerable<string> Names => new DirectoryInfo(Folder).GetDirectories().Select(folder => folder.Name).Order();

    public HomemadeCorpus Read(string name) => HomemadeCorpus.Read(Existing(name), opensAudio: false);

    public void Delete(string name) => Directory.Delete(Existing(name), recursive: true);

    /// <summary>The corpus appears whole or not at all.</summary>
    public HomemadeCorpus Unpack(string name, string archivePath, Scratch scratch)
    {
        string unpacked = Directory.CreateDirectory(scratch.PathOf("corpus")).FullName;
        using (ZipArchive archive = OpenZip(archivePath))
        {
            if (archive.Entries.Count > MostFiles || archive.Entries.Sum(entry => (double)entry.Length) > MostUnpackedBytes)
            {
                throw new Refusal(
                    StatusCodes.Status413PayloadTooLarge, $"A corpus may unpack to {MostFiles} files and {MostUnpackedBytes >> 30} GiB.");
            }

            foreach (ZipArchiveEntry entry in archive.Entries)
            {
                Extract(entry, unpacked);
            }
        }

        var corpus = HomemadeCorpus.Read(unpacked, opensAudio: true);
        Directory.Move(unpacked, Vacant(name));
        return corpus;
    }

    public string Vacant(string name) => Directory.Exists(PathOf(name))
        ? throw new Refusal(StatusCodes.Status409Conflict, "There is a corpus of this name already. Delete it, or rename the file.")
        : PathOf(name);

    private static ZipArchive OpenZip(string path)
    {
        try
        {
            return ZipFile.OpenRead(path);
        }
        catch (InvalidDataException fault)
        {
            throw new InvalidDataException("This is not a ZIP file. Pack the folder of recordings into one.", fault);
        }
    }

    /// <summary>Windows' own tools write backslashes, and a Mac adds a folder of notes that are named like the files.</summary>
    private static void Extract(ZipArchiveEntry entry, string folder)
    {
        string[] parts = entry.FullName.Split('/', '\\');
        if (parts.Contains(".."))
        {
            throw new InvalidDataException($"'{entry.FullName}' would land outside the corpus. Pack the folder again.");
        }

        if (parts is not ([.., ""] or ["__MACOSX", ..]))
        {
            string path = Path.Join([folder, .. parts]);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            entry.ExtractToFile(path, overwrite: true);
        }
    }

    private string PathOf(string name) => Path.Combine(Folder, DataFolder.Checked(name));

    private string Existing(string name) => Directory.Exists(PathOf(name)) ? PathOf(name) : throw Refusal.Missing("such corpus");
}
