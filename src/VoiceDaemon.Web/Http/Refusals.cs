using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Service;

namespace VoiceDaemon.Web.Http;

/// <summary>A request that is turned down with a status of its own. The message is for the user.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public int Status => status;

    public static Refusal Missing(string what) => new(StatusCodes.Status404NotFound, $"There is no {what}.");
}

/// <summary>Turns whatever a request provokes into a status and a JSON object with the cause.</summary>
internal static class Refusals
{
    /// <summary>Whether it is one of the exceptions with which the libraries refuse an input.</summary>
    public static bool Covers(Exception fault) =>
        fault is IOException or InvalidDataException or FormatException or UnauthorizedAccessException;

    public static JsonArray ToJson(IEnumerable<GrammarFault> faults) => faults.ToJsonArray(fault =>
        new JsonObject { ["file"] = Path.GetFileName(fault.File), ["line"] = fault.Line, ["message"] = fault.Message });

    public static async Task CatchAsync(HttpContext context, RequestDelegate next, DataFolder data, ILogger logger)
    {
        try
        {
            await next(context);
            if (context.GetEndpoint() is null)
            {
                throw Refusal.Missing("such address");
            }
        }
        catch (Exception fault) when (fault is OperationCanceledException or WebSocketException || context.Response.HasStarted)
        {
            context.Abort();
        }
        catch (Exception fault)
        {
            context.Response.StatusCode = fault switch
            {
                Refusal refusal => refusal.Status,
                BadHttpRequestException bad => bad.StatusCode,
                JsonException => StatusCodes.Status400BadRequest,
                _ => Covers(fault) ? StatusCodes.Status422UnprocessableEntity : StatusCodes.Status500InternalServerError,
            };
            if (context.Response.StatusCode == StatusCodes.Status500InternalServerError)
            {
                logger.Failed(context.Request.Path, fault.Message);
            }

            long limit = context.Features.Get<IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize ?? 0;
            string cause = fault is BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge }
                ? $"This is too large. The limit is {Limits.Describe(limit)}."
                : data.Plain(fault.Message);
            await context.ReplyAsync(new() { ["error"] = cause, ["faults"] = ToJson((fault as GrammarException)?.Faults ?? []) });
        }
    }
}
