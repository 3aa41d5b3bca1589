using System.Xml.Linq;
using VoiceDaemon.Training.Testing;

namespace VoiceDaemon.Cli.Output;

/// <summary>What 'voiced test' found, for people and as JUnit XML.</summary>
internal static class TestReport
{
    public static string Name(TestCase test) =>
        Printable.Line((test.Path ?? $"\"{test.Text}\"") + (test.Context is null ? "" : $" in {test.Context}"));

    public static string Failure(TestOutcome outcome)
    {
        string expected = outcome.Case.Intent is null ? "no command" : ResultText.Meaning(outcome.Case.Intent, outcome.Case.Slots ?? []);
        string heard = outcome.Heard is [] ? "nothing" : string.Join("; then ", outcome.Heard.Select(ResultText.Summary));
        return Printable.Line(outcome.Fault ?? $"expected {expected}, but heard {heard}");
    }

    public static XDocument JUnit(string table, IReadOnlyList<TestOutcome> outcomes) => new(new XElement(
        "testsuites",
        new XElement(
            "testsuite",
            new XAttribute("name", Printable.Line(table)),
            new XAttribute("tests", outcomes.Count),
            new XAttribute("failures", outcomes.Count(outcome => outcome is { HasPassed: false, Fault: null })),
            new XAttribute("errors", outcomes.Count(outcome => outcome.Fault is not null)),
            from outcome in outcomes
            select new XElement(
                "testcase",
                new XAttribute("classname", Printable.Line(Path.GetFileNameWithoutExtension(table))),
                new XAttribute("name", $"{outcome.Case.Line}: {Name(outcome.Case)}"),
                outcome.HasPassed
                    ? null
                    : new XElement(outcome.Fault is null ? "failure" : "error", new XAttribute("message", Failure(outcome)))))));
}
