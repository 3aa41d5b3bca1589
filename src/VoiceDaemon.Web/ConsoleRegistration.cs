using Microsoft.Extensions.DependencyInjection;
using VoiceDaemon.Service.Hosting;

namespace VoiceDaemon.Web;

public static class ConsoleRegistration
{
    /// <summary>Adds the console for the main site. It starts once that is listening.</summary>
    public static IServiceCollection AddWebConsole(this IServiceCollection services) =>
        services.AddScoped<DaemonControl>().AddSiteService<ConsoleServer>(site => site.IsMain);
}
