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
        api.MapPut("/contacts/{name}", ImportAsync);
        api.MapDelete("/contacts", context =>
        {
            Use(() => null);
            return context.ReplyAsync([]);
        });
    }

    private async Task ImportAsync(HttpContext context)
    {
        string name = DataFolder.Checked(context.Route("name"));
        using Scratch scratch = data.Borrow();
        await context.SaveBodyAsync(scratch.PathOf(name), Limits.Contacts);
        string Plain(string message) => message.Replace(scratch.PathOf(name), name, StringComparison.Ordinal);

        List<string> warnings = [];
        IReadOnlyList<Contact> contacts;
        try
        {
            contacts = ContactsFile.Read(scratch.PathOf(name), warnings.Add);
        }
        catch (Exception fault) when (Refusals.Covers(fault))
        {
            throw new InvalidDataException(Plain(fault.Message), fault);
        }

        Use(() =>
        {
            string kept = Path.Combine(data.Folder($"contacts/{Guid.NewGuid():N}"), name);
            File.Move(scratch.PathOf(name), kept);
            return kept;
        });
        await context.ReplyAsync(
            new() { ["count"] = contacts.Count, ["warnings"] = warnings.Take(MostWarnings).ToJsonArray(each => Plain(each)) });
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
