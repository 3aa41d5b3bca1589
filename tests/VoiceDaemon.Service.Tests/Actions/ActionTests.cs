using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Tests.Sites;
using VoiceDaemon.TestSupport;

namespace VoiceDaemon.Service.Tests.Actions;

public sealed class ActionTests : IAsyncLifetime, IDisposable
{
    private const string Grammar = """
        intents:
          Light:
            data: [{sentences: ["light {room}"]}]
            actions: [{topic: first, payload: "ON", qos: 2, retain: true}, {topic: "/{room}/command/x", payload: {room: "{room}"}}]
          Open: {data: [{sentences: [open]}], actions: [{topic: door, payload: "open {id}"}]}
          Pick: {data: [{sentences: ["pick {room:id}"]}], actions: [{topic: door, payload: "pick {id}"}]}
          Dial: {telephone: dial, data: [{sentences: ["dial {number}"]}]}
          HangUp: {telephone: hang_up, data: [{sentences: [hang up]}]}
        lists:
          room: {values: [hall, {in: phone, out: baresip}]}
          number: {values: [{in: home, out: "+15550100"}, {in: away, out: "sip:someone@host.invalid"}]}
        """;

    private readonly TemporaryFolder folder = new();
    private SiteRig rig;

    public async Task InitializeAsync() =>
        rig = await SiteRig.StartAsync(new() { Grammar = folder.Write("a.yaml", Grammar), StateDirectory = folder.Path });

    public async Task DisposeAsync() => await rig.DisposeAsync();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Actions_go_out_in_order_with_their_own_delivery()
    {
        rig.Say("light hall");

        Assert.Equal(
            [("first", "ON", 2, true), ("/hall/command/x", """{"room":"hall"}""", 1, false)],
            ((Message[])[rig.Take(), rig.Take()]).Select(each => (each.Topic, each.Payload, each.QualityOfService, each.Retain)));
    }

    [Fact]
    public void A_template_has_the_commands_id_unless_a_slot_has_that_name()
    {
        rig.Say("open");
        rig.Say("pick hall");

        Message open = rig.Take();
        rig.Take();
        Assert.Equal(($"open {open.Id.Value}", "pick hall"), (open.Payload, rig.Take().Payload));
    }

    [Fact]
    public void An_action_expires_even_if_it_is_retained()
    {
        rig.Say("light hall");
        rig.Time.Advance(TimeSpan.FromSeconds(2));

        Assert.Null(rig.Take());
        Assert.Equal(3, rig.Log.Lines.Items.Count(line => line.Contains("expired")));
    }

    [Theory]
    [InlineData("light phone", "a slot may not lead to the control topic /baresip/command/x")]
    [InlineData("dial away", "is not a number to dial")]
    public void One_refused_action_holds_back_them_all(string text, string cause)
    {
        rig.Say(text);

        Assert.Equal(["voiced/default/command", null], new[] { rig.Take().Topic, rig.Take()?.Topic });
        Assert.Contains(cause, Assert.Single(rig.Log.Lines.Items));
    }
}
