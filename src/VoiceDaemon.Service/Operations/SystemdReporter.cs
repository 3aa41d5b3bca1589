using System.Globalization;
using System.Net.Sockets;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Hosting.Systemd;

namespace VoiceDaemon.Service.Operations;

/// <summary>
/// Keeps systemd's status line true, and feeds its watchdog only while a restart would not help: while the pipeline takes audio,
/// or while it waits for a microphone and the sound driver still answers. The broker has no say, since a restart cannot bring it back.
/// </summary>
internal sealed class SystemdReporter(ISystemdNotifier notifier, Vitals vitals, TimeProvider time) : BackgroundService
{
    private static readonly TimeSpan LongestInterval = TimeSpan.FromSeconds(2);
    private static readonly ServiceState Alive = new("WATCHDOG=1");

    private long pulse = vitals.Pulse;
    private Health? shown;

    /// <summary>How long systemd waits for a sign of life; null if it does not.</summary>
    internal TimeSpan? Watchdog { get; init; } =
        WatchdogTime(Environment.GetEnvironmentVariable("WATCHDOG_USEC"), Environment.GetEnvironmentVariable("WATCHDOG_PID"));

    /// <summary>Reads the variables of sd_watchdog_enabled(3).</summary>
    public static TimeSpan? WatchdogTime(string? microseconds, string? processId) =>
        long.TryParse(microseconds, NumberStyles.None, CultureInfo.InvariantCulture, out long count)
        && count is > 0 and < long.MaxValue / TimeSpan.TicksPerMicrosecond
        && (processId is null || processId == Environment.ProcessId.ToString(CultureInfo.InvariantCulture))
            ? TimeSpan.FromMicroseconds(count)
            : null;

    internal void Report()
    {
        // Silence that stands in for a missing microphone passes through the whole pipeline too, and so shows that it still turns.
        if (Watchdog is not null && vitals.Pulse != pulse && !vitals.IsDriverStuck)
        {
            notifier.Notify(Alive);
        }

        pulse = vitals.Pulse;
        if (Health.Of(vitals) is var health && health != shown)
        {
            notifier.Notify(new ServiceState($"STATUS=Input {health.Input}, broker {health.Broker}"));
            shown = health;
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        long ticks = Math.Clamp((Watchdog ?? TimeSpan.MaxValue).Ticks / 4, TimeSpan.TicksPerMillisecond, LongestInterval.Ticks);
        using var timer = new PeriodicTimer(TimeSpan.FromTicks(ticks), time);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                Report();
            }
            catch (SocketException)
            {
                // systemd is away for a moment when it is upgraded. The next report makes up for this one.
            }
        }
    }
}
