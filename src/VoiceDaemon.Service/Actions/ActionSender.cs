using Microsoft.Extensions.Logging;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Grammars.Actions;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Dialer;
using VoiceDaemon.Service.Mqtt;

namespace VoiceDaemon.Service.Actions;

/// <summary>Publishes a command's actions as commands, so that they expire like one, retained or not.</summary>
internal sealed class ActionSender(Bus bus, Baresip baresip, ILogger logger)
{
    public void Send(Intent intent, RecognitionResult command) => Prepare(intent, command).ForEach(bus.Post);

    /// <summary>If one action is refused none is left, since half of a sequence may be worse than nothing.</summary>
    public List<Message> Prepare(Intent intent, RecognitionResult command)
    {
        try
        {
            List<Message> messages = [.. intent.Actions.Select(action => MessageFor(action, command))];
            if (intent.Telephone != TelephoneAction.None)
            {
                messages.Add(baresip.Order(intent.Telephone, command));
            }

            return messages.ConvertAll(message => message with { Id = command.Id });
        }
        catch (InvalidDataException refusal)
        {
            logger.ActionRefused(command.Text, refusal.Message);
            return [];
        }
    }

    private Message MessageFor(ActionTemplate action, RecognitionResult command)
    {
        var id = new Slot(ActionTemplate.Id, SlotValue.FromText($"{command.Id}"));
        (string topic, string payload) = action.Fill([.. command.Slots, id], baresip.CommandPrefix);
        return new(topic, payload, IsCommand: true, command.Text) { QualityOfService = action.QualityOfService, Retain = action.Retain };
    }
}
