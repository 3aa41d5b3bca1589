using System.Globalization;
using Microsoft.AspNetCore.Http;

namespace VoiceDaemon.Web.Http;

/// <summary>
/// A request may say when it was sent, by the heartbeat's clock. Then one that waited for a frozen daemon does nothing after its sender
/// has been told that it failed.
/// </summary>
internal static class Lateness
{
    // Seconds. A page gives the daemon up after as long a silence.
    private const double Most = 3.5;

    public static TimeSpan Of(HttpContext context) => context.Items[typeof(Lateness)] as TimeSpan? ?? TimeSpan.Zero;

    /// <summary>A late command goes on to the session, where it expires as a spoken one would.</summary>
    public static Task CheckAsync(HttpContext context, RequestDelegate next, double now)
    {
        bool isStamped = double.TryParse(context.Request.Headers["Voiced-Sent"], CultureInfo.InvariantCulture, out double sent);
        double late = isStamped && sent >= 0 && sent < now ? now - sent : 0;
        context.Items[typeof(Lateness)] = TimeSpan.FromSeconds(late);
        return late < Most || context.Asks("publish") || HttpMethods.IsGet(context.Request.Method)
            ? next(context)
            : throw new Refusal(StatusCodes.Status408RequestTimeout, "The request came too late, so nothing was done.");
    }
}
