using System.Collections.Immutable;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using VoiceDaemon.Service;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Listening;

/// <summary>Hands each event to every open page. Sending never waits: a page that falls behind loses its oldest events.</summary>
internal sealed class EventHub
{
    private const int MostWaiting = 256;

    private ImmutableList<Channel<string>> pages = [];

    public static string Format(string type, JsonObject fields)
    {
        fields.Insert(0, "type", type);
        return fields.ToLine();
    }

    public Channel<string> Join()
    {
        var page = Channel.CreateBounded<string>(new BoundedChannelOptions(MostWaiting) { FullMode = BoundedChannelFullMode.DropOldest });
        ImmutableInterlocked.Update(ref pages, all => all.Add(page));
        return page;
    }

    public void Leave(Channel<string> page) => ImmutableInterlocked.Update(ref pages, all => all.Remove(page));

    public void Send(string type, JsonObject fields)
    {
        if (pages is { IsEmpty: false } open)
        {
            string line = Format(type, fields);
            open.ForEach(page => page.Writer.TryWrite(line));
        }
    }
}
