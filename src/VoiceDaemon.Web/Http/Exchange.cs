using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using VoiceDaemon.Service;

namespace VoiceDaemon.Web.Http;

/// <summary>Reads requests and writes replies. JSON is built by hand, which needs no reflection.</summary>
internal static class Exchange
{
    public static Task ReplyAsync(this HttpContext context, JsonObject reply)
    {
        context.Response.ContentType = "application/json; charset=utf-8";
        return context.Response.WriteAsync(reply.ToLine(), context.RequestAborted);
    }

    public static Task SendFileAsync(this HttpContext context, string path, string mediaType)
    {
        (context.Response.ContentType, context.Response.ContentLength) = (mediaType, new FileInfo(path).Length);
        return context.Response.SendFileAsync(path, context.RequestAborted);
    }

    /// <summary>The object that the command line would print.</summary>
    public static JsonObject ObjectOf(Action<Utf8JsonWriter> writeProperties) =>
        JsonNode.Parse(ResultJson.Line(writeProperties))!.AsObject();

    public static async Task<JsonObject> ReadJsonAsync(this HttpContext context, long limit = Limits.Json) =>
        await JsonNode.ParseAsync(context.Body(limit), null, new() { AllowDuplicateProperties = false }, context.RequestAborted)
            as JsonObject ?? throw new JsonException("The body must be a JSON object.");

    public static async Task SaveBodyAsync(this HttpContext context, string path, long limit)
    {
        await using FileStream file = File.Create(path);
        await context.Body(limit).CopyToAsync(file, context.RequestAborted);
    }

    public static string Route(this HttpContext context, string name) => (string)context.Request.RouteValues[name]!;

    public static bool Asks(this HttpContext context, string flag) => context.Request.Query[flag] is ["" or "true" or "1"];

    public static string? OptionalText(this JsonObject json, string name) => json[name] switch
    {
        null => null,
        JsonValue value when value.GetValueKind() == JsonValueKind.String => WellFormed(value, name),
        _ => throw new JsonException($"'{name}' must be text."),
    };

    public static string Text(this JsonObject json, string name) =>
        json.OptionalText(name) ?? throw new JsonException($"'{name}' is missing.");

    public static double? OptionalNumber(this JsonObject json, string name) => json[name] switch
    {
        null => null,
        JsonValue value when value.TryGetValue(out double number) && double.IsFinite(number) => number,
        _ => throw new JsonException($"'{name}' must be a number."),
    };

    public static bool Flag(this JsonObject json, string name) =>
        json[name] is JsonValue value && value.TryGetValue(out bool flag)
            ? flag
            : throw new JsonException($"'{name}' must be true or false.");

    private static string WellFormed(JsonValue value, string name)
    {
        try
        {
            return value.GetValue<string>();
        }
        catch (InvalidOperationException)
        {
            throw new JsonException($"'{name}' is not Unicode text.");
        }
    }

    private static Stream Body(this HttpContext context, long limit)
    {
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = limit;
        return context.Request.Body;
    }
}
