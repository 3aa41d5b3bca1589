using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Service;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Dialogue.Tests;

public sealed class ProfileTests
{
    private static readonly Grammar Phone = TypedDialogue.Profile("phone");

    [Theory]
    [InlineData("robot-arm", "arm")]
    [InlineData("phone", "phone")]
    [InlineData("dialer", "dialer")]
    public void A_profile_loads_from_its_settings_and_every_word_can_be_heard(string profile, string site)
    {
        string file = Path.Combine(Installation.ConfigDirectory, $"{profile}.yaml");
        DaemonSettings settings = SettingsLoader.Load(file, new Dictionary<string, string>(), new Dictionary<Setting, string>());
        Engine engine = Engine.Load(settings.Grammar, settings.Model, settings.ToRecognizerOptions());

        var repertoire = new Repertoire(engine.Recognizer, PhoneBook.Empty);

        Assert.Equal(site, settings.Site.Name);
        Assert.All(engine.Grammar.ReplySets, replies => Assert.False(repertoire.Answering(replies).Options.RequireWakePhrase));
    }

    [Fact]
    public void The_phone_has_51_commands_100_names_and_every_number_of_three_digits()
    {
        Assert.InRange(Phone.Intents.Count, 51, int.MaxValue);
        Assert.Equal(100, Phone.Graph.Words.Count(word => Phone.Match($"call {word}") is { Intent.Name: "CallName", Slots: [_] }));
        Assert.All(
            Enumerable.Range(100, 900), number => Assert.Equal(number, Phone.Match($"dial extension {number}").Slots[0].Value.Number));
    }

    [Theory]
    [InlineData("SendMessage name=Laura message=I will be late", "send a message", "laura", "i will be late", "yes")]
    [InlineData("SetAlarm hour=7 minute=30 period=am", "set an alarm", "seven thirty in the morning")]
    [InlineData("SwitchSetting setting=airplane_mode state=on", "turn flight mode on")]
    public void The_phone_asks_for_what_it_lacks(string command, params string[] sentences) =>
        Assert.Equal(command, new TypedDialogue(Phone).Say(sentences));
}
