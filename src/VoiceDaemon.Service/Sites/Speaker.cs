using System.Reactive;
using System.Reactive.Concurrency;
using System.Reactive.Disposables;
using System.Reactive.Linq;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.Inputs;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Sites;

/// <summary>
/// Sounds prompts one after another. An answer or a command cuts off all that came before it. Failures are logged, and never stop the
/// dialogue.
/// </summary>
internal sealed class Speaker(DaemonSettings settings, SiteSession session, PlaybackSignal playback, ILogger<Speaker> logger)
    : Subscriptions, IDisposable
{
    private const int MostWaiting = 8;

    private CancellationTokenSource cut = new();
    private string? lastFailure;
    private int waiting;

    public void Dispose() => cut.Dispose();

    protected override IEnumerable<IDisposable> Subscribe() =>
    [
        session.Effects.OfType<Receipt>().Where(receipt => receipt.Utterance.Accepted).Subscribe(_ => Cut()),
        session.Effects.OfType<Prompt>().Where(prompt => prompt.Text != "" && Volatile.Read(ref waiting) < MostWaiting)
            .Select(Enqueue).Concat().Subscribe(),
        Disposable.Create(Cut),
    ];

    private void Cut() => Interlocked.Exchange(ref cut, new()).Cancel();

    private IObservable<Unit> Enqueue(Prompt prompt)
    {
        Interlocked.Increment(ref waiting);
        CancellationToken token = cut.Token;
        return Observable.Defer(() => Observable.Start(() => Say(prompt, token), NewThreadScheduler.Default));
    }

    private void Say(Prompt prompt, CancellationToken cancellation)
    {
        session.Send(new Speaking(true, IsSpoken(prompt) ? prompt.Text : ""));
        try
        {
            if (!cancellation.IsCancellationRequested)
            {
                playback.Play(SoundOf(prompt), cancellation);
                lastFailure = null;
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            if (lastFailure != (lastFailure = fault.Message))
            {
                logger.PromptUnheard(fault.Message);
            }
        }

        Interlocked.Decrement(ref waiting);
        session.Send(new Speaking(false));
    }

    private bool IsSpoken(Prompt prompt) => settings.Prompts == PromptMode.Speak || prompt.IsNews;

    private float[] SoundOf(Prompt prompt) =>
        IsSpoken(prompt) ? Synthesizer.Speak(prompt.Text, session.State.Outline.Language)
        : prompt.IsQuestion ? Chime.Rising
        : Chime.Falling;
}
