namespace VoiceDaemon.Language.Grammars.Hassil;

/// <summary>The lists that Home Assistant fills for its sentences, and the rules of the same names that older ones use.</summary>
public static class HomeLists
{
    public const string Name = "name";
    public const string Area = "area";
    public const string Floor = "floor";

    /// <summary>Supplies those that a file does not define.</summary>
    internal static void Supply(TemplateScope scope, IReadOnlyDictionary<string, IReadOnlyList<ListValue>>? given, Place file)
    {
        Template article = new Template.Alternatives(
            [Template.Nothing, .. scope.Definition.Pack.Articles.TakeLast(1).Select(word => new Template.Letters(word))]);
        foreach (string name in (string[])[Name, Area, Floor])
        {
            var (list, rule) = (new Template.ListUse(name, name), new Template.RuleUse(name));
            Template.Values values = ListReader.Given(given?.GetValueOrDefault(name) ?? [], file);
            if (!scope.Defines(list))
            {
                scope.Supply(list, file, values, onUse: () =>
                {
                    scope.Definition.ValueLists.Add(name);
                    if (values.Items.Length == 0)
                    {
                        scope.Definition.LeaveOut(file, $"the list {list.Key} is empty until Home Assistant or a message fills it");
                    }
                });
            }

            if (!scope.Defines(rule))
            {
                scope.Supply(rule, file, new Template.Chain([article, new Template.Gap(), list]));
            }
        }
    }
}
