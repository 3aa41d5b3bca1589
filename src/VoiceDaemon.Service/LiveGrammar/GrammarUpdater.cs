using System.Reactive.Disposables;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.LiveGrammar;

/// <summary>
/// Compiles each change away from the pipeline's thread, one at a time, and reports how it went. Changes that pile up meanwhile
/// collapse into the latest, and a newer save cancels the compiling of an older one.
/// </summary>
internal sealed class GrammarUpdater(
    DaemonSettings settings,
    GrammarSources sources,
    ActiveGrammar active,
    ReloadSignal signal,
    Bus bus,
    TimeProvider time,
    ILogger<GrammarUpdater> logger) : BackgroundService
{
    public static readonly TimeSpan LookInterval = TimeSpan.FromMilliseconds(500);

    private const int MostWaitingLists = 32;
    private const int MostReported = 20;

    private readonly Channel<bool> doorbell = Channel.CreateBounded<bool>(1);
    private readonly OrderedDictionary<string, string> waitingLists = [];
    private readonly FileWatch files = new();
    private readonly Lock turn = new();
    private readonly CompositeDisposable watches = [];
    private CancellationTokenSource? reload;
    private CancellationTokenSource? lastReload;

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
        watches.Add(signal.Requests.Subscribe(_ => AskForReload()));
        watches.Add(time.CreateTimer(_ => Look(), null, LookInterval, LookInterval));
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
    }

    /// <summary>Takes the lists that differ from the present ones, on the caller's thread, and reports as for a published list.</summary>
    public void Fill(Dictionary<string, IReadOnlyList<ListValue>> lists)
    {
        lock (turn)
        {
            if (lists.Where(list => !sources.Has(list.Key, list.Value)).ToDictionary() is { Count: > 0 } changes)
            {
                Change(string.Join(", ", changes.Keys), () => sources.SetLists(changes!));
            }
        }
    }

    public override void Dispose()
    {
        watches.Dispose();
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
        }
    }

    private void CatchUp()
    {
        if (Volatile.Read(ref reload) is { } asked && asked != lastReload)
        {
            Reload((lastReload = asked).Token);
        }

        foreach ((string name, string json) in TakeLists())
        {
            Change(name, () => sources.SetList(name, string.IsNullOrWhiteSpace(json) ? null : ListJson.Parse(json)));
        }
    }

    private string ListTopic(string name) => settings.Site.Topic($"list/{name}/set");

    private void Look()
    {
        if (files.HasSettledChange())
        {
            AskForReload();
        }
    }

    private void AskForReload()
    {
        Interlocked.Exchange(ref reload, new())?.Cancel();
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

    private void Reload(CancellationToken superseded)
    {
        files.Accept();
        Exception? fault = Change(list: null, () => (sources.Reload(superseded), true));

        // The mend may be to a file that the last good grammar never read, or may be a new file beside the others.
        string[] faulty = [.. (fault as GrammarException)?.Faults.Select(each => each.File).Distinct() ?? []];
        IEnumerable<string> folders = faulty.Length == 0 ? [] : faulty.Concat(sources.Files).Select(FolderOf);
        files.Watch([.. sources.Files, .. faulty, .. folders]);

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
        catch (OperationCanceledException)
        {
            // The newer save is reported in its place.
            return null;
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
        if (repertoire.PhoneBook.Uncallable is [var someone, ..] contacts)
        {
            logger.ContactsUncallable(contacts.Count, someone.Name);
        }

        if (repertoire.LeftOut is [var example, ..] all)
        {
            logger.ValuesLeftOut(all.Count, example);
        }
    }

    private void Report(string? list, string[] faults, IReadOnlyList<string> leftOut, bool isSaved)
    {
        JsonObject json = new() { ["ok"] = faults is [], ["list"] = list, ["faults"] = faults.ToJsonArray() };
        json["left_out"] = leftOut.Take(MostReported).ToJsonArray();
        if (list is not null)
        {
            json["saved"] = isSaved;
        }

        bus.Post(Message.Event(settings.Site.Topic("grammar"), json.ToLine()) with { QualityOfService = 1 });
    }
}
