using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Listening;

/// <summary>Recognises an audio file or a typed sentence. With <c>?publish</c>, the daemon also acts on it.</summary>
internal sealed class RecognitionApi(DaemonControl daemon, DataFolder data)
{
    private const int MostSeconds = 600;

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapPost("/recognize", RecognizeAsync);
        api.MapPost("/match", MatchAsync);
    }

    // What is to be acted on must be what the dialogue expects now, such as the answer to a question.
    private Recognizer RecognizerFor(HttpContext context) => context.Asks("publish") ? daemon.Expected : daemon.Whole;

    private async Task RecognizeAsync(HttpContext context) =>
        await ReplyAsync(context, await UploadedAudio.UseAsync(context, data, MostSeconds, RecognizerFor(context).Recognize));

    private async Task MatchAsync(HttpContext context)
    {
        string text = (await context.ReadJsonAsync()).Text("text");
        await ReplyAsync(context, [RecognitionResult.FromText(RecognizerFor(context).Grammar, text)]);
    }

    private Task ReplyAsync(HttpContext context, IReadOnlyList<RecognitionResult> results)
    {
        foreach (RecognitionResult result in context.Asks("publish") ? results : [])
        {
            daemon.Obey(result, Lateness.Of(context));
        }

        return context.ReplyAsync(new() { ["results"] = results.ToJsonArray(result => Exchange.ObjectOf(result.WriteProperties)) });
    }
}
