using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Text;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Web.Http;
using VoiceDaemon.Web.Listening;

namespace VoiceDaemon.Web.Commands;

/// <summary>Reads, checks and saves the grammar that the settings name.</summary>
internal sealed class GrammarApi(DaemonControl daemon, DataFolder data)
{
    private readonly Lock saving = new();
    private readonly string path = daemon.Settings.Grammar;

    // What the file brought in when the console started was the owner's own doing, wherever it lies.
    private readonly IReadOnlyList<string> trusted =
        [.. daemon.Whole.Grammar.Files, .. new[] { daemon.Whole.Grammar.Pack.FilePath }.OfType<string>()];

    // One for each grammar that the site has had, so that a restore never brings back another file's text.
    private string PreviousPath => Path.Combine(data.Root, "previous", $"{Hash(Path.GetFullPath(path))}-{Path.GetFileName(path)}");

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/grammar", context => context.ReplyAsync(Describe(Grammar.ReadText(path))));
        api.MapPut("/grammar", SaveAsync);
        api.MapPost("/grammar/check", CheckAsync);
        api.MapPost("/grammar/restore", RestoreAsync);
    }

    /// <summary>Saves a change to the file as it is now.</summary>
    public JsonObject Edit(Func<string, string> change)
    {
        string text = Grammar.ReadText(path);
        return Replace(Hash(text), () => change(text));
    }

    private static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 8);

    private JsonObject Describe(string text) => new()
    {
        ["file"] = Path.GetFileName(path),
        ["text"] = text,
        ["revision"] = Hash(text),
        ["can_restore"] = File.Exists(PreviousPath),
    };

    private Grammar Parse(string text) =>
        FileFence.Within(Path.GetDirectoryName(Path.GetFullPath(path))!, trusted, () => Grammar.Parse(text, path));

    private async Task CheckAsync(HttpContext context)
    {
        Grammar grammar = Parse((await context.ReadJsonAsync(Limits.Grammar)).Text("text"));
        var (report, initial) = (GrammarReport.Create(grammar, daemon.Whole.Model.Pronouncer), grammar.Script.InitialContext);
        await context.ReplyAsync(report.Faults.Count > 0 ? throw new GrammarException(report.Faults) : new()
        {
            ["warnings"] = Refusals.ToJson(report.Warnings),
            ["guesses"] = report.Guesses.ToJsonArray(guess => new JsonObject
            {
                ["word"] = guess.Word,
                ["line"] = guess.Line,
                ["pronunciations"] = guess.Pronunciations.ToJsonArray(sound => string.Join(' ', sound.Phones)),
            }),
            ["samples"] = report.Samples.ToJsonArray(match => new JsonObject
            {
                ["text"] = Samples.Spoken(match, grammar, match.Intent.Contexts.DefaultIfEmpty(initial).Any(grammar.NeedsWakePhraseIn)),
                ["intent"] = match.Intent.Name,
            }),
        });
    }

    private async Task SaveAsync(HttpContext context)
    {
        JsonObject request = await context.ReadJsonAsync(Limits.Grammar);
        await context.ReplyAsync(Replace(request.Text("revision"), () => request.Text("text")));
    }

    private async Task RestoreAsync(HttpContext context) => await context.ReplyAsync(Replace(
        (await context.ReadJsonAsync()).Text("revision"),
        () => File.Exists(PreviousPath) ? Grammar.ReadText(PreviousPath) : throw Refusal.Missing("earlier version")));

    /// <param name="revision">That of the text which the caller last saw.</param>
    private JsonObject Replace(string revision, Func<string> next)
    {
        lock (saving)
        {
            string old = Grammar.ReadText(path), text = next();
            if (Hash(old) != revision)
            {
                throw new Refusal(StatusCodes.Status409Conflict, "The grammar has been saved elsewhere since this page read it.");
            }

            // What could not be read back as text would stop the next start.
            text = TextFile.Decode(Encoding.UTF8.GetBytes(text), path);
            daemon.Rewrite(Parse(text), save: () =>
            {
                if (text != old)
                {
                    Write(text);
                }
            });
            return Describe(text);
        }
    }

    private void Write(string text)
    {
        byte[] before = File.ReadAllBytes(path);
        data.Folder("previous");
        AtomicFile.Write(PreviousPath, file => file.Write(before));
        bool usesReturns = before.AsSpan().IndexOf("\r\n"u8) >= 0;
        try
        {
            AtomicFile.Write(path, file => file.Write(Encoding.UTF8.GetBytes(usesReturns ? text.Replace("\n", "\r\n") : text)));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new IOException(
                $"{Path.GetFileName(path)} was not saved. The daemon needs room, and the right to write in its folder.", fault);
        }
    }
}
