using System.Text.RegularExpressions;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Contacts;

/// <summary>What each column of a table holds, going by its title: Google's old and new ones, Outlook's, and those people type.</summary>
internal sealed partial class ContactColumns
{
    /// <summary>Google puts all the values that share a label into one cell, with this between them.</summary>
    private const string GoogleSeparator = ":::";

    private readonly int _fullName, _firstName, _middleName, _lastName, _nickname, _company;
    private readonly int[] _phoneticName;
    private readonly List<(int Value, int Label, string Title)> _numbers = [];

    public ContactColumns(List<string> titles)
    {
        // "First Name", "first_name" and "FirstName" are one title.
        var keys = titles.ConvertAll(title => string.Concat(Words.Fold(title).Where(char.IsLetterOrDigit)));
        int Find(params string[] any) => any.Select(key => keys.IndexOf(key)).FirstOrDefault(index => index >= 0, -1);

        _fullName = Find("name", "fullname", "displayname", "contactname", "contact");
        _firstName = Find("firstname", "givenname", "forename", "first");
        _middleName = Find("middlename", "additionalname");
        _lastName = Find("lastname", "familyname", "surname", "last");
        _nickname = Find("nickname", "nicknames");
        _phoneticName =
        [
            Find("phoneticfirstname", "givennameyomi", "givenyomi", "phoneticname", "nameyomi", "pronunciation"),
            Find("phoneticlastname", "familynameyomi", "surnameyomi"),
        ];
        _company = Find("company", "companyname", "organization", "organisation", "organizationname", "organization1name");

        // Beside "Surname" alone, "Name" is the first name.
        if (_firstName < 0 && _lastName >= 0 && Find("name") == _fullName)
        {
            (_firstName, _fullName) = (_fullName, -1);
        }

        foreach (var (index, key) in keys.Index())
        {
            if (NumberTitle.Match(key) is { Success: true } match)
            {
                var stem = match.Groups["stem"].Value;
                _numbers.Add((index, Find(stem + "label", stem + "type"), $"{match.Groups["place"]} {match.Groups["device"]}".Trim()));
            }
        }

        // A bare "Number" beside real phone columns counts rows or customers.
        if (_numbers.Count == 0 && Find("number") is >= 0 and var number)
        {
            _numbers.Add((number, Find("type", "label", "kind"), ""));
        }
    }

    public bool HasName => Known > _numbers.Count;

    public bool HasNumber => _numbers.Count > 0;

    /// <summary>How many columns mean something here.</summary>
    public int Known => _numbers.Count + new[] { _fullName, _firstName, _middleName, _lastName, _nickname, _company }.Count(at => at >= 0);

    public ContactEntry Read(List<string> cells, int line)
    {
        string Cell(int index) => cells.ElementAtOrDefault(index) ?? "";
        string[] Values(int index) => Cell(index).Split([GoogleSeparator, "\n"], StringSplitOptions.TrimEntries);

        return new ContactEntry(line)
        {
            FullName = Cell(_fullName),
            FirstName = Cell(_firstName),
            MiddleName = Cell(_middleName),
            LastName = Cell(_lastName),
            PhoneticName = Array.ConvertAll<int, string?>(_phoneticName, Cell),
            Company = Values(_company)[0],
            Nicknames = [.. Values(_nickname).SelectMany(value => value.Split(','))],

            // Google stars the label of the preferred number, and Outlook gives that number a column.
            Numbers =
            [
                .. _numbers.OrderByDescending(column => Cell(column.Label).StartsWith('*') || column.Title == "primary")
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
