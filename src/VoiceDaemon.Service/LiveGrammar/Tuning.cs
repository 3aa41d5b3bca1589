using System.Globalization;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.LiveGrammar;

/// <summary>Puts the console's choices into effect, as they are made and again at each start. Null goes back to the setting.</summary>
internal sealed class Tuning(DaemonSettings settings, Engine engine, GrammarUpdater updater, Choices choices, ILogger<Tuning> logger)
    : IHostedService
{
    public Task StartAsync(CancellationToken cancellationToken)
    {
        foreach (Choice choice in (Choice[])[Choice.Sensitivity, Choice.Model, Choice.Contacts])
        {
            try
            {
                if (choices[choice] is { } value)
                {
                    updater.Apply(sources => sources.Rebase(With(sources.Basis, choice, value)));
                    logger.ChoiceRestored(choice, value);
                }
            }
            catch (Exception fault) when (fault is IOException or InvalidDataException or FormatException or UnauthorizedAccessException)
            {
                logger.ChoiceDropped(choice, fault.Message);
                choices[choice] = null;
            }
        }

        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public void Choose(Choice choice, string? value) => updater.Apply(sources =>
    {
        Repertoire repertoire = sources.Rebase(With(sources.Basis, choice, value));
        choices[choice] = value;
        return repertoire;
    });

    private Basis With(Basis basis, Choice choice, string? value) => choice switch
    {
        Choice.Model => basis with { Model = value is null ? engine.Model : SpeechModel.Load(value) },
        Choice.Contacts => basis with { Contacts = value ?? settings.Contacts },
        _ => basis with
        {
            Options = basis.Options with
            {
                Sensitivity = value is null ? settings.Sensitivity : double.Parse(value, CultureInfo.InvariantCulture),
            },
        },
    };
}
