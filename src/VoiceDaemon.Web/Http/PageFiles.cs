using Microsoft.AspNetCore.Http;

namespace VoiceDaemon.Web.Http;

/// <summary>Serves the page from inside the program, so that no path in a request ever meets the disk.</summary>
internal static class PageFiles
{
    public static async Task ServeAsync(HttpContext context)
    {
        string name = context.Request.RouteValues["file"] as string ?? "index.html";
        await using Stream file = typeof(PageFiles).Assembly.GetManifestResourceStream(name) ?? throw Refusal.Missing("such address");
        context.Response.ContentType = Path.GetExtension(name) switch
        {
            ".js" => "text/javascript; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            ".svg" => "image/svg+xml",
            ".tsv" => "text/tab-separated-values; charset=utf-8",
            _ => "text/html; charset=utf-8",
        };
        await file.CopyToAsync(context.Response.Body, context.RequestAborted);
    }
}
