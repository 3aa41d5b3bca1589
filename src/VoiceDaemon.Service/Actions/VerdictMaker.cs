using Microsoft.Extensions.Logging;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Grammars.Actions;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Dialer;
using VoiceDaemon.Service.Integrations.Hermes;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Actions;

/// <summary>Adds to an outcome what takes the grammar to make. Actions expire like a command, retained or not.</summary>
internal sealed class VerdictMaker(Baresip baresip, ILogger<VerdictMaker> logger)
{
    /// <param name="hermesSite">The site, if it wants Hermes intents.</param>
    public Verdict Make(Outcome outcome, Grammar grammar, Site? hermesSite)
    {
        if (outcome is not (var command, { } intent))
        {
            return new(outcome.Result, [], outcome.Result.Id);
        }

        List<Message>? actions = Prepare(intent, command);
        return new(command, actions ?? [], command.Id)
        {
            HermesIntent = hermesSite is null ? null : HermesMessages.Intent(command, grammar, hermesSite, Guid.NewGuid()),
            IsUrgent = outcome.IsUrgent,
            Written = actions is [] && grammar.AsWritten(command.Text) is var written && written != command.Text ? written : null,
            Response = actions is null ? null : intent.Response?.Fill(command.Slots),
            Telephone = actions is null ? TelephoneAction.None : intent.Telephone,
        };
    }

    /// <summary>If one action is refused none is left, since half of a sequence may be worse than nothing.</summary>
    private List<Message>? Prepare(Intent intent, RecognitionResult command)
    {
        try
        {
            List<Message> messages = [.. intent.Actions.Select(action => MessageFor(action, command))];
            if (intent.Telephone != TelephoneAction.None)
            {
                messages.Add(baresip.Order(intent.Telephone, command));
            }

            return messages;
        }
        catch (InvalidDataException refusal)
        {
            logger.ActionRefused(command.Text, refusal.Message);
            return null;
        }
    }

    private Message MessageFor(ActionTemplate action, RecognitionResult command)
    {
        var id = new Slot(ActionTemplate.Id, SlotValue.FromText($"{command.Id}"));
        (string topic, string payload) = action.Fill([.. command.Slots, id], baresip.CommandPrefix);
        return new(topic, payload, IsCommand: true, command.Text)
        {
            QualityOfService = action.QualityOfService,
            Retain = action.Retain,
            Reply = action.Reply is var (replyTopic, timeout, success, failure, noAnswer)
                ? new(replyTopic, timeout, Remark(success), Remark(failure), Remark(noAnswer))
                : null,
        };

        string? Remark(TextTemplate? template) =>
            template?.Fill([.. command.Slots, new(ReplyTemplate.Message, SlotValue.FromText(AwaitedReply.Gap))]);
    }
}
