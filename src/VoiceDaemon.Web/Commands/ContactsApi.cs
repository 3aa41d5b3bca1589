using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using VoiceDaemon.Language.Contacts;
using VoiceDaemon.Language.Text;
using VoiceDaemon.Service;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Commands;

/// <summary>Imports an address book, which then stands in for the one in the settings. That file is never touched.</summary>
internal sealed class ContactsApi(DaemonControl daemon, DataFolder data)
{
    private const int MostWarnings = 20;

    private readonly Lock changing = new();

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/contacts", ListAsync);
        api.MapPut("/contacts/{name}", ImportAsync);
        api.MapDelete("/contacts", context =>
        {
            Use(() => null);
            return context.ReplyAsync([]);
        });
    }

    private Task ListAsync(HttpContext context)
    {
        var (book, omissions) = (daemon.PhoneBook, new List<string>());
        if ((daemon.Choices[Choice.Contacts] ?? daemon.Settings.Contacts) is { } path)
        {
            ContactsFile.Read(path, omission => omissions.Add(omission.Replace(path, Path.GetFileName(path), StringComparison.Ordinal)));
        }

        HashSet<Contact> uncallable = [.. book.Uncallable];
        return context.ReplyAsync(new()
        {
            ["contacts"] = book.Contacts.ToJsonArray(contact => new JsonObject
            {
                ["name"] = contact.Name,
                ["numbers"] = contact.Numbers.ToJsonArray(number => number.Number),
                ["pronounceable"] = !uncallable.Contains(contact),
            }),
            ["omissions"] = omissions.ToJsonArray(),
            ["in_grammar"] = daemon.Whole.Grammar.ContactLists.Any(),
        });
    }

    private async Task ImportAsync(HttpContext context)
    {
        string name = DataFolder.Checked(context.Route("name"));
        using Scratch scratch = data.Borrow();
        await context.SaveBodyAsync(scratch.PathOf(name), Limits.Contacts);
        List<string> warnings = [];
        IReadOnlyList<Contact> contacts = ContactsFile.Read(scratch.PathOf(name), warnings.Add);
        Use(() =>
        {
            string kept = Path.Combine(data.Folder($"contacts/{Guid.NewGuid():N}"), name);
            File.Move(scratch.PathOf(name), kept);
            return kept;
        });
        warnings.AddRange(daemon.PhoneBook.Uncallable.Select(contact => $"'{contact.Name}' cannot be pronounced in this language"));
        await context.ReplyAsync(
            new() { ["count"] = contacts.Count, ["warnings"] = warnings.Take(MostWarnings).Select(data.Plain).ToJsonArray() });
    }

    /// <summary>Whichever import ends up unused, the earlier or the refused one, is removed.</summary>
    private void Use(Func<string?> keep)
    {
        lock (changing)
        {
            string? earlier = daemon.Choices[Choice.Contacts], next = keep();
            try
            {
                daemon.ChooseContacts(next);
            }
            finally
            {
                if ((daemon.Choices[Choice.Contacts] == next ? earlier : next) is { } unused
                    && FileFence.Holds(data.Folder("contacts"), unused))
                {
                    Directory.Delete(Path.GetDirectoryName(unused)!, recursive: true);
                }
            }
        }
    }
}
