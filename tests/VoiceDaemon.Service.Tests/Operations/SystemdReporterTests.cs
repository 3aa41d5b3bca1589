using Microsoft.Extensions.Hosting.Systemd;
using Microsoft.Extensions.Time.Testing;
using VoiceDaemon.Service.Operations;

namespace VoiceDaemon.Service.Tests.Operations;

public sealed class SystemdReporterTests
{
    [Theory]
    [InlineData(true, true, false, "WATCHDOG=1|STATUS=Input ok, broker disconnected")]
    [InlineData(true, false, false, "WATCHDOG=1|STATUS=Input absent, broker disconnected")]
    [InlineData(true, false, true, "STATUS=Input stalled, broker disconnected")]
    [InlineData(false, true, false, "STATUS=Input stalled, broker disconnected")]
    public void The_watchdog_is_fed_only_while_a_restart_would_not_help(bool flows, bool isListening, bool isDriverStuck, string expected)
    {
        var time = new FakeTimeProvider();
        var vitals = new Vitals(time) { IsListening = isListening, IsDriverStuck = isDriverStuck };
        var systemd = new Notifier();
        using var reporter = new SystemdReporter(systemd, vitals, time) { Watchdog = TimeSpan.FromSeconds(30) };
        time.Advance(TimeSpan.FromSeconds(10));
        if (flows)
        {
            vitals.Beat();
        }

        reporter.Report();
        reporter.Report();

        Assert.Equal(expected, string.Join('|', systemd.States));
    }

    [Fact]
    public void A_watchdog_that_is_off_or_meant_for_another_process_is_left_alone()
    {
        Assert.Equal(TimeSpan.FromSeconds(30), SystemdReporter.WatchdogTime("30000000", $"{Environment.ProcessId}"));
        Assert.Null(SystemdReporter.WatchdogTime("30000000", $"{Environment.ProcessId + 1}"));
        Assert.Null(SystemdReporter.WatchdogTime("0", null));
        Assert.Null(SystemdReporter.WatchdogTime(null, null));
    }

    private sealed class Notifier : ISystemdNotifier
    {
        public List<ServiceState> States { get; } = [];

        public bool IsEnabled => true;

        public void Notify(ServiceState state) => States.Add(state);
    }
}
