using System.Threading.Channels;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Operations;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.LiveGrammar;

/// <summary>
/// Compiles each change away from the pipeline's thread, one at a time, and reports how it went. Changes that pile up meanwhile
/// collapse into the latest.
/// </summary>
internal sealed class GrammarUpdater(
    DaemonSettings settings,
    GrammarSources sources,
    ActiveGrammar active,
    ReloadSignal signal,
    Bus bus,
    TimeProvider time,
    ILogger logger) : BackgroundService
{
    public static readonly TimeSpan LookInterval = TimeSpan.FromMilliseconds(500);

    private const int MostWaitingLists = 32;
    private const int MostReported = 20;

    private readonly Channel<bool> doorbell = Channel.CreateBounded<bool>(1);
    private readonly OrderedDictionary<string, string> waitingLists = [];
    private readonly FileWatch files = new();
    private readonly Lock turn = new();
    private IDisposable? looks;
    private int isReloadAsked;

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        files.Watch(sources.Files);
        foreach (string list in sources.PublishedLists)
        {
            string topic = ListTopic(list);
            logger.ListRestored(list, topic);
        }

        WarnOfLeftOut(active.Repertoire);
        bus.Subscribe(ListTopic("+"), Receive);
        signal.Raised += AskForReload;
        looks = Ticker.Start(time, LookInterval, Look);
        return base.StartAsync(cancellationToken);
    }

    /// <summary>Makes a change on the caller's thread. A refusal is thrown, for the caller to report.</summary>
    public void Apply(Func<GrammarSources, Repertoire> change)
    {
        lock (turn)
        {
            active.Replace(change(sources));
            files.Watch(sources.Files);
        }

        Heap.Shrink();
    }

    public override void Dispose()
    {
        looks?.Dispose();
        base.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await foreach (bool _ in doorbell.Reader.ReadAllAsync(stoppingToken))
        {
            lock (turn)
            {
                CatchUp();
            }

            Heap.Shrink();
        }
    }

    private void CatchUp()
    {
        if (Interlocked.Exchange(ref isReloadAsked, 0) == 1)
        {
            Reload();
        }

        foreach ((string name, string json) in TakeLists())
        {
            Change(name, () => sources.SetList(name, string.IsNullOrWhiteSpace(json) ? null : ListJson.Parse(json)));
        }
    }

    private string ListTopic(string name) => settings.Site.Topic($"list/{name}/set");

    private void Look()
    {
        lock (turn)
        {
            if (files.HasSettledChange())
            {
                AskForReload();
            }
        }
    }

    private void AskForReload()
    {
        Volatile.Write(ref isReloadAsked, 1);
        doorbell.Writer.TryWrite(true);
    }

    private void Receive(Incoming message)
    {
        string name = message.Topic.Split('/')[^2];
        lock (waitingLists)
        {
            waitingLists[name] = waitingLists.Count < MostWaitingLists || waitingLists.ContainsKey(name)
                ? message.Payload
                : throw new InvalidDataException($"{MostWaitingLists} other lists are waiting to be compiled; send it again");
        }

        doorbell.Writer.TryWrite(true);
    }

    private KeyValuePair<string, string>[] TakeLists()
    {
        lock (waitingLists)
        {
            KeyValuePair<string, string>[] lists = [.. waitingLists];
            waitingLists.Clear();
            return lists;
        }
    }

    private void Reload()
    {
        files.Accept();
        Exception? fault = Change(list: null, () => (sources.Reload(), true));

        // The mend may be to a file that the last good grammar never read, or may be a new file beside the others.
        string[] faulty = [.. (fault as GrammarException)?.Faults.Select(each => each.File).Distinct() ?? []];
        IEnumerable<string> folders = faulty.Length == 0 ? [] : faulty.Concat(sources.Files).Select(FolderOf);
        files.Watch([.. sources.Files, .. faulty], folders);

        static string FolderOf(string file) => Path.GetDirectoryName(Path.GetFullPath(file))!;
    }

    /// <param name="list">The list that is replaced, or null for the files.</param>
    /// <returns>Why the change was refused, or null.</returns>
    private Exception? Change(string? list, Func<(Repertoire Repertoire, bool IsSaved)> compile)
    {
        (Repertoire Repertoire, bool IsSaved) next;
        try
        {
            next = compile();
        }
        catch (Exception fault)
        {
            // Whatever a change provokes, the daemon has a good grammar and must go on with it.
            string[] faults = [.. fault.Message.Split('\n').Take(MostReported)];
            Array.ForEach(faults, line => logger.ChangeRefused(list is null ? line : $"the list '{list}': {line}"));
            Report(list, faults, [], isSaved: false);
            return fault;
        }

        active.Replace(next.Repertoire);
        string source = list is null ? sources.Basis.Grammar : $"the list '{list}'";
        logger.GrammarChanged(source);
        WarnOfLeftOut(next.Repertoire);
        Report(list, [], next.Repertoire.LeftOut, next.IsSaved);
        return null;
    }

    private void WarnOfLeftOut(Repertoire repertoire)
    {
        if (repertoire.LeftOut is [var example, ..] all)
        {
            logger.ValuesLeftOut(all.Count, example);
        }
    }

    private void Report(string? list, string[] faults, IReadOnlyList<string> leftOut, bool isSaved)
    {
        string payload = ResultJson.Line(json =>
        {
            json.WriteBoolean("ok", faults.Length == 0);
            json.WriteString("list", list);
            json.WriteTexts("faults", faults);
            json.WriteTexts("left_out", leftOut.Take(MostReported));
            if (list is not null)
            {
                json.WriteBoolean("saved", isSaved);
            }
        });
        bus.Post(Message.Event(settings.Site.Topic("grammar"), payload) with { QualityOfService = 1 });
    }
}
