using MQTTnet;
using MQTTnet.Packets;
using MQTTnet.Protocol;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.TestSupport.Mqtt;

/// <summary>A message with the QoS and retain flag with which it was published, and its user property "id".</summary>
public sealed record Received(string Topic, string Payload, int QualityOfService, bool Retain, string? Id = null);

/// <summary>Listens to everything under <c>voiced/</c> on a loopback broker.</summary>
public sealed class Subscriber : IDisposable
{
    private readonly IMqttClient client = new MqttClientFactory().CreateMqttClient();
    private readonly string echoTopic = $"echo/{Guid.NewGuid():N}";
    private readonly Transcript<Received> echoes = new();

    public Transcript<Received> Messages { get; } = new();

    public static async Task<Subscriber> ConnectAsync(int port)
    {
        var subscriber = new Subscriber();
        subscriber.client.ApplicationMessageReceivedAsync += subscriber.Receive;
        await subscriber.client.ConnectAsync(
            new MqttClientOptionsBuilder().WithTcpServer("127.0.0.1", port).WithTimeout(Patience.Limit).Build());
        await subscriber.client.SubscribeAsync(
            new MqttClientSubscribeOptionsBuilder()
                .WithTopicFilter("voiced/#", MqttQualityOfServiceLevel.AtLeastOnce, retainAsPublished: true)
                .WithTopicFilter(subscriber.echoTopic, MqttQualityOfServiceLevel.AtLeastOnce)
                .Build());
        return subscriber;
    }

    public Task AlsoListenToAsync(string topicFilter) => client.SubscribeAsync(
        new MqttClientSubscribeOptionsBuilder()
            .WithTopicFilter(topicFilter, MqttQualityOfServiceLevel.AtLeastOnce, retainAsPublished: true)
            .Build());

    public Task<Received> WaitForAsync(string topic) => Messages.WaitForAsync(message => message.Topic == topic);

    public Task<Received> WaitForStatusAsync(string status, int occurrence = 1) =>
        Messages.WaitForAsync(message => message.Topic.Split('/') is [.., "status"] && message.Payload == status, occurrence);

    public Task PublishAsync(string topic, string payload, bool retain = false) =>
        client.PublishStringAsync(topic, payload, MqttQualityOfServiceLevel.AtLeastOnce, retain);

    public Task PublishAsync(string topic, byte[] payload) =>
        client.PublishBinaryAsync(topic, payload, MqttQualityOfServiceLevel.AtLeastOnce);

    /// <summary>All that the broker has taken so far. A round trip proves that nothing is still on its way.</summary>
    public async Task<IReadOnlyList<Received>> CatchUpAsync()
    {
        string marker = Guid.NewGuid().ToString();
        await PublishAsync(echoTopic, marker);
        await echoes.WaitForAsync(echo => echo.Payload == marker);
        return Messages.Items;
    }

    public void Dispose() => client.Dispose();

    private Task Receive(MqttApplicationMessageReceivedEventArgs arguments)
    {
        MqttApplicationMessage message = arguments.ApplicationMessage;
        string? id = message.UserProperties?.Find(property => property.Name == "id")?.ReadValueAsString();
        (message.Topic == echoTopic ? echoes : Messages)
            .Add(new(message.Topic, message.ConvertPayloadToString(), (int)message.QualityOfServiceLevel, message.Retain, id));
        return Task.CompletedTask;
    }
}
