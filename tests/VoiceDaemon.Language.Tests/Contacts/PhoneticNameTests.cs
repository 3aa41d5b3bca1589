using VoiceDaemon.Language.Contacts;
using VoiceDaemon.TestSupport;

namespace VoiceDaemon.Language.Tests.Contacts;

public sealed class PhoneticNameTests
{
    [Theory]
    [InlineData("FN:王伟\nX-PHONETIC-FIRST-NAME:Wei\nX-PHONETIC-LAST-NAME:Wang", "王伟", "Wei Wang|Wei")]
    [InlineData("FN:Zoe\nX-PHONETIC-FIRST-NAME;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:Zo=C3=AB", "Zoe", "Zoë")]
    [InlineData("FN:Mary Ann\n\nTaylor", "Mary Ann Taylor", "")]
    public void A_card_gives_its_whole_name_and_how_that_sounds(string lines, string name, string others)
    {
        using var folder = new TemporaryFolder();

        Contact contact =
            Assert.Single(ContactsFile.Read(folder.Write("a.vcf", $"BEGIN:VCARD\nVERSION:3.0\n{lines}\nTEL:5550100\nEND:VCARD\n")));

        Assert.Equal((name, others), (contact.Name, string.Join('|', contact.Nicknames)));
    }
}
