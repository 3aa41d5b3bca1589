using VoiceDaemon.Language.Contacts;
using static VoiceDaemon.Language.Tests.Contacts.AddressBook;

namespace VoiceDaemon.Language.Tests.Contacts;

public class ContactTableTests
{
    private const string Clean = "Name,Mobile,Work Phone\nZoë Šarić,+385 91 555 0143,\nBo Chen,,020 7946 0018\n";

    private static readonly string[] People = ["Zoë Šarić: mobile +385915550143", "Bo Chen: work 02079460018"];

    [Fact]
    public void Googles_old_columns_are_read() => Assert.Equal(
        ["Anna Maria Kovac/Ani/Anna Kovac: home 5550103, mobile 5550101, mobile 5550102", "Corner Pizza: other 5550105"],
        Read("Name,Given Name,Additional Name,Family Name,Nickname," + """
            Phone 1 - Type,Phone 1 - Value,Phone 2 - Type,Phone 2 - Value,Organization 1 - Name
            Anna Maria Kovac,Anna,Maria,Kovac,Ani,Mobile,555-0101 ::: 555-0102,* Home,555-0103,
            ,,,,,Work Fax,555-0104,Main,555-0105,Corner Pizza
            No Phone,No,,Phone,,,,,,
            """));

    [Fact]
    public void Googles_new_columns_are_read() => Assert.Equal(
        ["Anna Kovac/Ahna: work 5550101, other 5550102"],
        Read("First Name,Middle Name,Last Name,Phonetic First Name," + """
            Notes,Labels,Phone 1 - Label,Phone 1 - Value,Phone 2 - Label,Phone 2 - Value
            Anna,,Kovac,Ahna,"Two lines,
            with ""quotes"" too",* myContacts ::: Family,Work,555-0101,Summer house,555-0102
            """));

    [Fact]
    public void Outlooks_columns_are_read_but_not_its_faxes_and_assistants() => Assert.Equal(
        ["Bo Chen: mobile 5550106, work 5550103, work 5550104, home 5550105"],
        Read("Title,First Name,Last Name," + """
            "Assistant's Phone","Business Fax","Business Phone","Business Phone 2","Home Phone","Mobile Phone","Primary Phone"
            "Dr","Bo","Chen","555-0101","555-0102","555-0103","555-0104","555-0105","555-0106","(555) 0106"
            """));

    [Theory]
    [InlineData("Name;Mobile;Work Phone\nZoë Šarić;+385 91 555 0143;\nBo Chen;;020 7946 0018")]
    [InlineData("Name\tMobile\tWork Phone\nZoë Šarić\t+385 91 555 0143\nBo Chen\t\t020 7946 0018")]
    [InlineData("sep=|\nName|Mobile|Work Phone\nZoë Šarić|+385 91 555 0143|\nBo Chen||020 7946 0018")]
    [InlineData("Contacts,,\nPhone,,\n,,\n" + Clean + ",,\n\n")]
    [InlineData(Clean + Clean)]
    [InlineData(" WORK_PHONE , name ,mobile number\n, Zoe\u0308\u00A0Šarić ,+385 91 555 0143\n020 7946 0018,\"Bo\nChen\",")]
    [InlineData("Number,Name,Surname,Cell,Office Phone\n1,Zoë,Šarić,+385 91 555 0143,\n2,Bo,Chen,,020 7946 0018")]
    [InlineData("Name,Number,Type\nZoë Šarić,+385 91 555 0143,cell\nBo Chen,020 7946 0018,work")]
    public void A_table_laid_out_another_way_gives_the_same_contacts(string text) => Assert.Equal(People, Read(text));

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16BE", false, "\n")]
    public void Encodings_and_line_endings_make_no_difference(string encoding, bool hasMark, string lineEnding) =>
        Assert.Equal(People, Read(Save(Clean, encoding, hasMark, lineEnding)));

    [Fact]
    public void Lines_in_one_cell_are_separate_numbers() =>
        Assert.Equal(["Bo: other 5550101, other 5550102"], Read("Name,Phone\nBo,\"555-0101\n555-0102\""));

    [Fact]
    public void Namesakes_stay_apart() =>
        Assert.Equal(["Bo: other 5550101", "Bo: other 5550102"], Read("Name,Phone\nBo,555-0101\nBo,555-0102"));

    [Theory]
    [InlineData("3.85E+11")]
    [InlineData("3,85916E+11")]
    [InlineData("385915550143.0")]
    [InlineData("385,915,550,143")]
    [InlineData("-899")]
    [InlineData("#NAME?")]
    [InlineData("########")]
    public void A_number_that_a_spreadsheet_damaged_is_refused(string cell) => Assert.StartsWith(
        $"book:3: a spreadsheet such as Excel took a phone number for arithmetic and saved '{cell}'.",
        Fault($"Name;Phone\nBo;555-0101\nAnna;{cell}"));

    [Fact]
    public void A_legacy_code_page_is_named() =>
        Assert.Matches("^book:2: .* legacy code page. Save it as UTF-8", Fault(Windows1250.GetBytes(Clean)));

    [Fact]
    public void What_cannot_be_dialled_or_said_is_left_out_with_a_warning()
    {
        List<string> warnings = [];

        Assert.Equal(["?ari?: other 5550102"], Read("Name,Phone\nBank,*100#\n,555-0101\n?ari?,555-0102", warnings));

        Assert.Collection(
            warnings,
            warning => Assert.StartsWith("book:2: '*100#' is left out", warning),
            warning => Assert.StartsWith("book:3: 5550101 is left out: it needs a name", warning),
            warning => Assert.StartsWith("book:4: '?ari?' may have lost letters", warning));
    }

    [Theory]
    [InlineData("", "book:1: the file is empty")]
    [InlineData("Bo,555-0101", "book:1: this is neither a vCard file nor a table with a header")]
    [InlineData("\nName,E-mail\nBo,bo@example.org", "book:2: the header has no column of phone numbers")]
    [InlineData("Who,Phone\nBo,555-0101", "book:1: the header has no column of names")]
    [InlineData("Name,Phone\nChen, Bo,555-0101", "book:2: the row has 3 cells, but the header has 2")]
    [InlineData("Name,Phone\nBo,", "book: no contact has both a name and a phone number")]
    [InlineData("Name,Phone\nBo,\u001B[2Jask", "book:2: '[2Jask' is left out")]
    [InlineData("PK\u0003\u0004", "book: this is a workbook or an archive")]
    public void A_file_that_is_no_address_book_says_why(string text, string fault) => Assert.StartsWith(fault, Fault(text));

    [Fact]
    public void Too_many_contacts_are_refused() => Assert.StartsWith(
        "book:50002: there are more than 50000 contacts",
        Fault("Name,Phone\n" + string.Concat(Enumerable.Repeat("Bo,\n", ContactsFile.MaximumEntries + 1))));
}
