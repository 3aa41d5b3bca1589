using System.CommandLine;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Cli.Commands;

/// <summary>A setting's flag. Its text is checked by the setting, so that a flag, a variable and the file all read alike.</summary>
internal sealed class SettingOption : Option<string>
{
    private readonly Setting setting;

    public SettingOption(Setting setting)
        : base(setting.Flag)
    {
        this.setting = setting;
        Description = setting.Description;
        HelpName = setting.Placeholder;
    }

    public SettingOption(string key)
        : this(Setting.All.Single(setting => setting.Key == key))
    {
    }

    public static Dictionary<Setting, string> Given(ParseResult arguments) =>
        arguments.CommandResult.Command.Options.OfType<SettingOption>()
            .Where(option => arguments.GetValue(option) is not null)
            .ToDictionary(option => option.setting, option => arguments.GetRequiredValue(option));
}
