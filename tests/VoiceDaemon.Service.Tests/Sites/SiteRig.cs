using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Service.Sites;
using Patience = VoiceDaemon.TestSupport.Programs.Patience;

namespace VoiceDaemon.Service.Tests.Sites;

/// <summary>A site's services as the daemon wires them, on a clock that the test moves. The test is its input and its broker.</summary>
internal sealed class SiteRig : IDisplay, IAsyncDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly ServiceProvider services;
    private readonly IHostedService[] running;

    private SiteRig(DaemonSettings settings)
    {
        services = new ServiceCollection()
            .AddLogging(logging => logging.AddProvider(Log.Provider))
            .AddMetrics()
            .AddSites(settings)
            .AddSingleton<TimeProvider>(Time)
            .AddGrammar(Engine.Load(settings.Grammar, settings.Model, settings.ToRecognizerOptions()))
            .AddLocalDecoder()
            .AddSession(this)
            .BuildServiceProvider();
        var wanted = services.GetServices<SiteService>().Where(service => service.IsWanted(settings));
        running = [.. wanted.Select(service => (IHostedService)services.GetRequiredService(service.Type))];
    }

    public FakeTimeProvider Time { get; } = new();

    public RecordingLogger Log { get; } = new();

    public SiteSession Session => Get<SiteSession>();

    public static async Task<SiteRig> StartAsync(DaemonSettings settings)
    {
        var rig = new SiteRig(settings);
        foreach (IHostedService service in rig.running)
        {
            await service.StartAsync(CancellationToken.None);
        }

        _ = rig.Get<Bus>().Inbox.DispatchAsync(rig.stop.Token);
        return rig;
    }

    public T Get<T>() => services.GetRequiredService<T>();

    /// <summary>Moves the clock, and waits for what the timers have posted.</summary>
    public Task AdvanceAsync(TimeSpan time)
    {
        Time.Advance(time);
        return Session.PostAsync(() => { });
    }

    /// <summary>The slots of a sentence in the active grammar, or null if it is no command.</summary>
    public string? SlotsOf(string text) =>
        Get<ActiveGrammar>().Current.Match(text) is { } match ? string.Join(' ', match.Slots.Select(slot => slot.Value)) : null;

    public Outcome? Hear(RecognitionResult result) =>
        Session.Send(new Heard(result, Time.Now(), Time.Now())).Effects.OfType<Outcome>().SingleOrDefault();

    public Outcome? Say(string text) => Hear(RecognitionResult.FromText(Get<ActiveGrammar>().Current, text));

    /// <summary>Delivers a message, and waits until its handler has run.</summary>
    public async Task SendAsync(string topic, string payload, bool isRetained = false)
    {
        Bus bus = Get<Bus>();
        var handled = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        string marker = Guid.NewGuid().ToString();
        bus.Subscribe(marker, _ => handled.SetResult());
        bus.Inbox.Receive(topic, new(System.Text.Encoding.UTF8.GetBytes(payload)), isRetained);
        bus.Inbox.Receive(marker, default, isRetained: false);
        await handled.Task.WaitAsync(Patience.Limit);
    }

    /// <summary>Takes the next message that waits for the broker.</summary>
    public Message? Take()
    {
        Outbox outbox = Get<Bus>().Outbox;
        Message? message = outbox.Peek()?.Message;
        if (message is not null)
        {
            outbox.Remove(message);
        }

        return message;
    }

    /// <param name="step">How far to move the clock each time that there is nothing yet.</param>
    public async Task<Message> TakeAsync(TimeSpan step = default)
    {
        using var patience = new CancellationTokenSource(Patience.Limit);
        while (true)
        {
            Time.Advance(step);
            await Task.Delay(20, patience.Token);
            if (Take() is { } message)
            {
                return message;
            }
        }
    }

    void IDisplay.ShowListening(string? inputName, int sampleRate)
    {
    }

    void IDisplay.ShowAudio(ReadOnlySpan<float> samples)
    {
    }

    void IDisplay.ShowResult(RecognitionResult result, string payload)
    {
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        foreach (IHostedService service in running)
        {
            await service.StopAsync(CancellationToken.None);
        }

        await services.DisposeAsync();
        stop.Dispose();
    }
}
