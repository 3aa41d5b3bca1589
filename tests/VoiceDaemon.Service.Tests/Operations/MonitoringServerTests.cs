using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text;
using Microsoft.Extensions.Time.Testing;
using VoiceDaemon.Service.Operations;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Service.Tests.Operations;

public sealed class MonitoringServerTests : IAsyncLifetime, IDisposable
{
    private readonly IPEndPoint endPoint = new SettingValue($"{FreePort.Take()}", "").AsListener();
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false });
    private readonly Readings readings = new(new FakeTimeProvider());
    private readonly MonitoringServer server;

    public MonitoringServerTests()
    {
        readings.Vitals.IsListening = true;
        server = Create();
        http.BaseAddress = new Uri($"http://{endPoint}");
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => server.StopAsync(default);

    public void Dispose()
    {
        http.Dispose();
        server.Dispose();
    }

    [Fact]
    public async Task A_port_alone_means_loopback_and_a_port_in_use_is_refused()
    {
        Assert.Equal(IPAddress.Loopback, endPoint.Address);

        await server.StartAsync(default);

        Assert.Equal(
            [endPoint], IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(end => end.Port == endPoint.Port));
        Assert.Contains("--http", (await Assert.ThrowsAsync<IOException>(() => Create().StartAsync(default))).Message);
    }

    [Theory]
    [InlineData(true, false, 200, """{"status":"ok","input":"ok","broker":"connected"}""")]
    [InlineData(true, true, 200, """{"status":"degraded","input":"dead","broker":"connected"}""")]
    [InlineData(false, false, 503, """{"status":"failing","input":"ok","broker":"disconnected"}""")]
    public async Task Health_fails_only_when_no_command_could_get_through(bool isConnected, bool isDead, int code, string body)
    {
        (readings.Vitals.IsConnected, readings.Vitals.IsInputDead) = (isConnected, isDead);
        await server.StartAsync(default);

        using HttpResponseMessage response = await http.GetAsync("/health?from=monitor");

        Assert.Equal((code, body + "\n"), ((int)response.StatusCode, await response.Content.ReadAsStringAsync()));
    }

    [Fact]
    public async Task Metrics_have_cumulative_buckets_and_escaped_labels()
    {
        await server.StartAsync(default);
        Array.ForEach([1, 2], _ => readings.Metrics.RecordResult(new() { Intent = "Zoë \"a\\b\"\n" }));
        Array.ForEach([0.25, 0.5, 9], readings.Metrics.Latency.Record);

        string[] lines = (await http.GetStringAsync("/metrics")).Split('\n');

        Assert.Subset(lines.ToHashSet(), new HashSet<string>
        {
            """voiced_commands_total{intent="Zoë \"a\\b\"\n"} 2""",
            """voiced_latency_seconds_bucket{le="0.2"} 0""",
            """voiced_latency_seconds_bucket{le="0.5"} 2""",
            """voiced_latency_seconds_bucket{le="+Inf"} 3""",
            "voiced_overruns_total 0",
            "voiced_listening 1",
            "# TYPE process_cpu_seconds_total counter",
            "# TYPE process_resident_memory_bytes gauge",
            "voiced_latency_seconds_sum 9.75",
            "voiced_latency_seconds_count 3",
        });
    }

    [Theory]
    [InlineData("GET /other HTTP/1.0\r\n\r\n", "404")]
    [InlineData("GET /metrics HTTP/1.0\r\n\r\n", "200")]
    [InlineData("DELETE /health HTTP/1.0\r\n\r\n", "405")]
    [InlineData("DELETE /metrics HTTP/1.0\r\n\r\n", "405")]
    [InlineData("\0\u00ff\r\n\r\n", "400")]
    public async Task A_request_is_answered_while_another_client_stalls(string request, string code)
    {
        await server.StartAsync(default);
        using TcpClient stalled = new(), client = new();
        await stalled.ConnectAsync(endPoint);
        await client.ConnectAsync(endPoint);

        await client.GetStream().WriteAsync(Encoding.Latin1.GetBytes(request));

        using var answer = new StreamReader(client.GetStream());
        Assert.StartsWith($"HTTP/1.1 {code} ", await answer.ReadLineAsync().WaitAsync(Patience.Limit));
    }

    private MonitoringServer Create() => new(new() { Http = endPoint }, readings.Vitals, readings.Metrics);
}
