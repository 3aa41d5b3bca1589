using System.Text;
using static VoiceDaemon.Language.Tests.Contacts.AddressBook;

namespace VoiceDaemon.Language.Tests.Contacts;

public class VCardTests
{
    private static readonly string Two = Card("3.0", "FN:Zoë Šarić\nTEL;TYPE=CELL:555-0101") + Card("4.0", "FN:Bo\nTEL:555-0102");
    private static readonly string[] People = ["Zoë Šarić: mobile 5550101", "Bo: other 5550102"];

    [Fact]
    public void Version_2_1_is_read_as_Android_writes_it() => Assert.Equal(
        ["Zoë Šarić/Zo: mobile +385915550143, home 015550144"],
        Read(Card("2.1", """
            N;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=C5=A0ari=C4=87;Zo=C3=AB;;;
            FN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=5A=6F=C3=
            =AB=20=C5=A0=61=72=69=C4=87=

            X-ANDROID-CUSTOM:vnd.android.cursor.item/nickname;Zo;1;;;;;;;;;;;;;
            TEL;HOME:01 555 0144
            TEL;CELL;PREF:+385 91 555 0143
            TEL;WORK;FAX:01 555 0145
            NOTE;ENCODING=QUOTED-PRINTABLE:Her old number was=
            TEL:555-0199
            PHOTO;ENCODING=BASE64;JPEG:/9j/4AAQSkZJRgABAQAAAQABAAD
             /2wBDAAIBAQEBAQIBAQECAgICAgQDAgICAgUEBAMEBgUGBg==

            """)));

    [Fact]
    public void Version_3_is_read_as_Apple_writes_it() => Assert.Equal(
        ["Dr. Anna M. Kovac, Jr./Ani/Annie/Anna Kovac: mobile 5550101, work 5550102, other 5550104"],
        Read(Card("3.0", """
            N:Kovac;Anna;M.;Dr.;Jr.
            FN:Dr. Anna M. Ko
             vac\, Jr.
            NICKNAME:Ani,Annie
            TEL;type=IPHONE;type=CELL;type=VOICE;type=pref:555-0101
            item1.TEL:555-0102
            item1.X-ABLabel:_$!<Work>!$_
            item2.TEL:555-0103
            item2.X-ABLabel:_$!<HomeFAX>!$_
            TEL;type=MAIN:555-0104
            """)));

    [Fact]
    public void Version_4_has_numbers_as_addresses() => Assert.Equal(
        ["Corner Pizza: mobile +12025550102, work +12025550101"],
        Read(Card("4.0", """
            ORG:Corner Pizza;Deliveries
            PHOTO:data:image/png;base64,iVBORw0KGgo=
            TEL;VALUE=uri;TYPE="work,voice";PREF=2:tel:+1-202-555-0101;ext=102
            TEL;VALUE=uri;TYPE="cell,text";PREF=1:tel:+1-202-555-0102
            """)));

    [Theory]
    [InlineData("2.1", "FN:Zoë\n Šarić")]
    [InlineData("3.0", "FN:Zoë\n  Šarić")]
    [InlineData("3.0", "fn:Zoë Ša\n\trić")]
    [InlineData("3.0", "N:Šarić;Zoë;;;\nFN:")]
    [InlineData("2.1", "FN;CHARSET=windows-1250;QUOTED-PRINTABLE:Zo=EB =8Aari=E6")]
    [InlineData("2.1", "FN;CHARSET=windows-1250:Zoë Šarić")]
    [InlineData("3.0", "FN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:Zo=C3=AB =C5=\n=A0ari=C4=87")]
    public void A_name_is_the_same_however_it_is_written(string version, string name) =>
        Assert.Equal(["Zoë Šarić: other 5550101"], Read(Card(version, name + "\nTEL:555-0101")));

    [Fact]
    public void A_declared_charset_is_used_and_an_undeclared_one_refused()
    {
        Assert.Equal(["Šarić: other 112"], Read(Windows1250.GetBytes(Card("2.1", "FN;CHARSET=Windows-1250:Šarić\nNOTE:č\nTEL:112"))));
        Assert.StartsWith("book:3: this is not UTF-8", Fault(Windows1250.GetBytes(Two)));
        Assert.StartsWith("book:1: a name has lost letters", Fault(Card("2.1", "FN;QUOTED-PRINTABLE:Zo=EB\nTEL:112")));
        Assert.StartsWith("book:3: the charset 'klingon' is unknown", Fault(Card("2.1", "FN;CHARSET=klingon:Bo\nTEL:112")));
    }

    [Fact]
    public void A_fold_may_fall_inside_a_letter()
    {
        byte[] whole = Encoding.UTF8.GetBytes(Two);
        int middle = Array.IndexOf(whole, (byte)0xC3) + 1;

        Assert.Equal(People, Read([.. whole[..middle], .. "\r\n "u8, .. whole[middle..]]));
    }

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-8", false, "\r\r\n")]
    [InlineData("utf-8", false, " \n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16BE", false, "\n")]
    public void Encodings_and_line_endings_make_no_difference(string encoding, bool hasMark, string lineEnding) =>
        Assert.Equal(People, Read(Save(Two, encoding, hasMark, lineEnding)));

    [Theory]
    [InlineData("PHOTO;ENCODING=BASE64:AAAA\nBBBB")]
    [InlineData("AGENT:\nBEGIN:VCARD\nVERSION:2.1\nFN:Secretary\nTEL:555-0199\nEND:VCARD")]
    [InlineData("NOTE;QUOTED-PRINTABLE:ends in=")]
    public void A_card_never_takes_anothers_numbers(string last) =>
        Assert.Equal(["Anna: other 5550100", .. People], Read(Card("2.1", $"FN:Anna\nTEL:555-0100\n{last}") + Two));

    [Fact]
    public void Files_may_be_joined_end_to_end() => Assert.Equal(People, Read($"\uFEFF{Two}\uFEFF{Two.TrimEnd()}{Two}"));

    [Fact]
    public void A_card_with_no_end_or_no_beginning_is_refused()
    {
        Assert.StartsWith("book:6: this card has no END:VCARD", Fault(Two[..^13]));
        Assert.StartsWith("book:1: this card has no END:VCARD", Fault("BEGIN:VCARD\nFN:Anna\n" + Two));
        Assert.StartsWith("book:11: this line is outside any card", Fault(Two + "TEL:555-0103"));
    }

    [Fact]
    public void An_endless_name_is_refused() =>
        Assert.StartsWith("book:3: this name or number is longer", Fault(Card("3.0", "FN:" + new string('a', 20_000))));

    private static string Card(string version, string body) => $"BEGIN:VCARD\nVERSION:{version}\n{body}\nEND:VCARD\n";
}
