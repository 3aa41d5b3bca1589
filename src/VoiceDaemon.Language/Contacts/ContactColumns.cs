using System.Text.RegularExpressions;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Contacts;

/// <summary>What each column of a table holds, going by its title: Google's old and new ones, Outlook's, and those people type.</summary>
internal sealed partial class ContactColumns
{
    /// <summary>Google puts all the values that share a label into one cell, with this between them.</summary>
    private const string GoogleSeparator = ":::";

    private readonly int fullName, firstName, middleName, lastName, nickname, company;
    private readonly int[] phoneticName;
    private readonly List<(int Value, int Label, string Title)> numbers = [];

    public ContactColumns(List<string> titles)
    {
        // "First Name", "first_name" and "FirstName" are one title.
        var keys = titles.ConvertAll(title => string.Concat(Words.Fold(title).Where(char.IsLetterOrDigit)));
        int Find(params string[] any) => any.Select(key => keys.IndexOf(key)).FirstOrDefault(index => index >= 0, -1);

        fullName = Find("name", "fullname", "displayname", "contactname", "contact");
        firstName = Find("firstname", "givenname", "forename", "first");
        middleName = Find("middlename", "additionalname");
        lastName = Find("lastname", "familyname", "surname", "last");
        nickname = Find("nickname", "nicknames");
        phoneticName =
        [
            Find("phoneticfirstname", "givennameyomi", "givenyomi", "phoneticname", "nameyomi", "pronunciation"),
            Find("phoneticlastname", "familynameyomi", "surnameyomi"),
        ];
        company = Find("company", "companyname", "organization", "organisation", "organizationname", "organization1name");

        // Beside "Surname" alone, "Name" is the first name.
        if (firstName < 0 && lastName >= 0 && Find("name") == fullName)
        {
            (firstName, fullName) = (fullName, -1);
        }

        foreach (var (index, key) in keys.Index())
        {
            if (NumberTitle.Match(key) is { Success: true } match)
            {
                var stem = match.Groups["stem"].Value;
                numbers.Add((index, Find(stem + "label", stem + "type"), $"{match.Groups["place"]} {match.Groups["device"]}".Trim()));
            }
        }

        // A bare "Number" beside real phone columns counts rows or customers.
        if (numbers.Count == 0 && Find("number") is >= 0 and var number)
        {
            numbers.Add((number, Find("type", "label", "kind"), ""));
        }
    }

    public bool HasName => Known > numbers.Count;

    public bool HasNumber => numbers.Count > 0;

    /// <summary>How many columns mean something here.</summary>
    public int Known => numbers.Count + new[] { fullName, firstName, middleName, lastName, nickname, company }.Count(at => at >= 0);

    public ContactEntry Read(List<string> cells, int line)
    {
        string Cell(int index) => cells.ElementAtOrDefault(index) ?? "";
        string[] Values(int index) => Cell(index).Split([GoogleSeparator, "\n"], StringSplitOptions.TrimEntries);

        return new ContactEntry(line)
        {
            FullName = Cell(fullName),
            FirstName = Cell(firstName),
            MiddleName = Cell(middleName),
            LastName = Cell(lastName),
            PhoneticName = Array.ConvertAll<int, string?>(phoneticName, Cell),
            Company = Values(company)[0],
            Nicknames = [.. Values(nickname).SelectMany(value => value.Split(','))],

            // Google stars the label of the preferred number, and Outlook gives that number a column.
            Numbers =
            [
                .. numbers.OrderByDescending(column => Cell(column.Label).StartsWith('*') || column.Title == "primary")
                    .SelectMany(column => Values(column.Value).Select(value => ($"{column.Title} {Cell(column.Label)}", value))),
            ],
        };
    }

    /// <summary>Leaves out the numbers of assistants, faxes and pagers.</summary>
    [GeneratedRegex(
        @"^(?<stem>(?<place>home|private|personal|work|business|office|company|car|other|primary|contact)?(main)?"
            + @"((?<device>mobile|cellular|cell)(phone|telephone)?|phone|telephone|tel)[0-9]*)(number|no|value)?[0-9]*$"
            + @"|^(?<stem>(?<place>home|work|business|office))number$",
        RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant)]
    private static partial Regex NumberTitle { get; }
}
