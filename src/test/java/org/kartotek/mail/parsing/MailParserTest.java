package org.kartotek.mail.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.common.Limits;
import org.kartotek.records.model.Body;
import org.kartotek.support.Mails;
import org.kartotek.support.OutlookFile;
import org.kartotek.support.Scans;

/** The right values are model-labelled. In a mail that is written here, a character stands for a byte. */
class MailParserTest {
    private static final String MIXED = "Subject: A\nContent-Type: multipart/mixed; boundary=b\n\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =?iso-8859-1?Q?H=F8ring om f=E6rge?=             | Høring om færge
            =?utf-8?Q?H=C3?= =?UTF-8?Q?=B8ring?=             | Høring
            Re:=?utf-8?B?SMO4cmluZw?=!                       | Re:Høring!
            =?utf-8?Q?H=C3=B8ring                            | Høring
            =?no-such-set?Q?H=F8ring?=                       | Høring
            =?utf-8*da?Q?H=C3=B8ring_100=?=                  | Høring 100=
            =?iso-8859-1?Q?H=C3=B8ring?=                     | Høring
            Høring                                           | Høring
            =?ks_c_5601-1987?B?seK+yA==?=                    | 기안
            """)
    void aSubjectIsReadHoweverItIsEncoded(String header, String subject) throws IOException {
        assertThat(parse("Subject: " + header + "\n\nx").envelope().subject()).isEqualTo(subject);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            attachment; filename*0*=utf-8''S%C3; filename*1*=%B8kort; filename*2=".pdf"  | Søkort.pdf
            attachment; filename="=?utf-8?Q?S=C3=B8kort.pdf?="                           | Søkort.pdf
            attachment; filename*=iso-2022-jp'ja'S%F8kort.pdf                            | Søkort.pdf
            attachment filename="a; b.pdf                                                | a; b.pdf
            filename=plan (2).pdf; size=3                                                | plan (2).pdf
            attachment; filename="plan"                                                  | plan.pdf
            """)
    void aFileNameIsReadHoweverItIsWritten(String disposition, String name) throws IOException {
        assertThat(names(parse(MIXED + "--b\nContent-Type: application/pdf\nContent-Disposition: " + disposition
                        + "\n\n%PDF\n--b--")))
                .containsExactly(name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            text/plain; charset=utf-8          | 8bit              | Færgen                   | true
            text/plain; charset=us-ascii       | 7-bit             | FÃ¦rgen                  | false
            text/plain; charset=unknown-8bit   | 8bit              | Færgen                   | true
            text/plain charset="ISO_8859_15"   | quoted printable  | F=E6rgen                 | false
            text; charset=utf8                 | Base64;           | RsOmcmdlbg               | false
            text/plain; charset=unicode-1-1-utf-7 | 7bit           | F+AOY-rgen               | false
            text/html                          | 8bit              | <meta charset=cp850>F\u0091rgen | false
            multipart/mixed                    | 8bit              | FÃ¦rgen                  | false
            """)
    void aBodyIsReadWhateverItsLabelsSay(String type, String encoding, String body, boolean guessed)
            throws IOException {
        ParsedMail mail =
                parse("Subject: A\nContent-Type: " + type + "\nContent-Transfer-Encoding: " + encoding + "\n\n" + body);

        assertThat(text(mail)).isEqualTo("Færgen");
        assertThat(mail.warnings().contains(MailWarning.CHARACTER_SET)).isEqualTo(guessed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\n\nSubject: A\n\nThe body",
                "From mette Tue Mar  3 10:15:00 2026\nSubject: A\n\nThe body",
                "Subject: A\rTo: b\r\rThe body",
                "Subject: A\nThe body",
                "Subject: A\n \nThe body",
                "To: b\nA broken line\nSubject: A\n\nThe body",
                "Subject: A\nContent-Type: text/plain; format=flowed\n\nThe \nbody",
                "Subject: A\nContent-Type: multipart/mixed; boundary=b\n--b\n\nThe body",
                "Subject: A\nContent-Type: multipart/mixed; boundary=other\n\nThe body",
                "Subject: A\nContent-Type: multipart/alternative; boundary=b\n\n--b\n\nThe body\n--b\nContent-Type: text/html\n\n<p> </p>\n--b--"
            })
    void aBrokenFrameLosesNoBody(String mail) throws IOException {
        assertThat(parse(mail).envelope().subject() + "|" + text(parse(mail))).isEqualTo("A|The body");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Tue, 3 Mar 2026 10:15 +0000 (GMT)",
                "3 Mar 26 10 : 15 : 00 GMT",
                "Tue Mar  3 10:15:00 2026",
                "2026-03-03 10:15"
            })
    void aDateIsReadInItsUsualForms(String date) throws IOException {
        assertThat(Instant.ofEpochMilli(
                                parse("Date: " + date + "\n\nx").envelope().sentAt())
                        .toString())
                .startsWith("2026-03-03");
    }

    @Test
    void aGatewaysFooterFollowsTheHtmlAndPackedFilesAreUnpacked() throws IOException {
        ParsedMail mail = parse(
                MIXED + "--b\nContent-Type: text/html\n\n<div style='display: none'>Unseen</div><b>Dear</b>\n all\n"
                        + "--b\n\nScanned.\nbegin 644 cat.txt\n#0V%T\n`\nend\n--b--");

        assertThat(text(mail)).isEqualTo("Dear all\nScanned.");
        assertThat(folder.resolve(mail.files().getFirst().stored())).hasContent("Cat");
    }

    @Test
    void signedMailIsOpenedAndEncryptedMailIsMarked() throws IOException {
        ParsedMail signed = parse("Subject: A\nContent-Type: multipart/signed; boundary=b\n\n--b\n\nWe appeal\n"
                + "--b\nContent-Type: application/pkcs7-signature; name=smime.p7s\n\nx\n--b--");
        // The beginning of an envelope, which names its kind.
        ParsedMail encrypted = parse("Subject: A\nContent-Type: application/pkcs7-mime; name=smime.p7m\n"
                + "Content-Transfer-Encoding: base64\n\nMIAGCSqGSIb3DQEHA6CAMIACAQAxAA==");

        assertThat(List.of(text(signed), names(signed), signed.warnings()))
                .containsExactly("We appeal", List.of(), List.of(MailWarning.SIGNED, MailWarning.DATE));
        assertThat(List.of(names(encrypted), encrypted.warnings()))
                .containsExactly(List.of("smime.p7m"), List.of(MailWarning.ENCRYPTED, MailWarning.DATE));
    }

    @Test
    void rtfKeepsItsSymbolsTheLettersOfEachFontAndItsImages() throws IOException {
        String png = HexFormat.of().formatHex(Scans.image());
        ParsedMail mail = answer(new OutlookFile("Plan")
                        .rtf("{\\rtf1\\ansi\\ansicpg1252{\\fonttbl{\\f0\\fcharset0 A;}{\\f1\\fcharset238 B;}}"
                                + "\\f0 don\\rquote t\\emdash a<b\\line {\\f1 \\'e8aj}\\par{\\pict\\pngblip " + png
                                + "}\\par}")
                        .bytes())
                .mail();

        assertThat(text(mail)).isEqualTo("don’t—a<b\nčaj");
        assertThat(mail.body()).contains("<img src=\"cid:0\"");
        assertThat(mail.warnings()).containsExactly(MailWarning.DATE);
    }

    @Test
    void htmlInsideRtfKeepsTheLettersOfEachFont() throws IOException {
        ParsedMail mail = answer(new OutlookFile("Plan")
                        .rtf("{\\rtf1\\ansi\\ansicpg1252\\fromhtml1{\\fonttbl{\\f0\\fcharset0 A;}{\\f4\\fcharset238 A;}"
                                + "{\\f5\\fcharset186 A;}}\\f0{\\*\\htmltag64 <p>}\\htmlrtf{\\f4\\htmlrtf0 \\'e8aj\\'e1 }\\htmlrtf0"
                                + "{\\f5 \\'e7 }\\'e7\\u8364\\'3f{\\*\\htmltag72 </p>}}")
                        .bytes())
                .mail();

        assertThat(text(mail)).isEqualTo("čajá ē ç€");
    }

    @Test
    void aSentMailHasTheAddressOfItsAccount() throws IOException {
        OutlookFile sent = new OutlookFile("Plan").text(0x5D01, "");
        assertThat(answer(sent.text(0x0E28, "2\u0001/o=Tofteby/cn=mette\u0001mt@tofteby.example")
                                .bytes())
                        .mail()
                        .envelope()
                        .from())
                .isEqualTo("Mette Tofte <mt@tofteby.example>");
        assertThat(answer(sent.text(0x0E28, "2\u0001/o=Tofteby/cn=ole\u0001ole@tofteby.example")
                                .bytes())
                        .mail()
                        .envelope()
                        .from())
                .isEqualTo("Mette Tofte");
    }

    @Test
    void outlooksFileHasItsRtfBodyItsDateAndItsNestedMail() throws IOException {
        Instant sent = Instant.parse("2026-03-03T10:15:00Z");
        OutlookFile inner =
                new OutlookFile("Re: Klage").sentAt(sent.minusSeconds(60)).text(0x1000, "Hegnet");
        ParsedMail mail = answer(new OutlookFile("Høring")
                        .sentAt(sent)
                        .rtf("{\\rtf1\\ansi\\ansicpg1252 F\\'e6rgen {\\b g\\'e5r}\\par}")
                        .recipient(1, "Post", "post@lindeby.example")
                        .recipient(2, "Ole Vig", "ole@vig.example")
                        .attach("Søkort.pdf", new byte[] {1})
                        .attach(inner)
                        .bytes())
                .mail();

        assertThat(mail.envelope())
                .isEqualTo(new ParsedMail.Envelope(
                        "Høring",
                        "Mette Tofte <mette@tofteby.example>",
                        "Post <post@lindeby.example>",
                        "Ole Vig <ole@vig.example>",
                        "",
                        sent.toEpochMilli(),
                        "",
                        " ",
                        ""));
        assertThat(text(mail)).isEqualTo("Færgen går");
        assertThat(names(mail)).containsExactly("Søkort.pdf", "Re Klage.msg");
        ParsedMail nested = answer(
                        Files.readAllBytes(folder.resolve(mail.files().getLast().stored())))
                .mail();
        assertThat(text(nested) + " " + Instant.ofEpochMilli(nested.envelope().sentAt()))
                .isEqualTo("Hegnet 2026-03-03T10:14:00Z");
    }

    @Test
    void eachLimitHasItsFault() throws IOException {
        String nested = IntStream.range(0, 5_000)
                .mapToObj(depth -> "Content-Type: multipart/mixed; boundary=b%d_\n\n--b%d_\n".formatted(depth, depth))
                .collect(Collectors.joining());

        assertThat(fault(MIXED + "--b\n\nx\n".repeat(Limits.EMAIL_PARTS - 1))).isNull();
        assertThat(fault(MIXED + "--b\n\nx\n".repeat(Limits.EMAIL_PARTS))).isEqualTo(MailFault.PARTS);
        assertThat(fault(nested)).isEqualTo(MailFault.NESTING);
        assertThat(fault("Subject: A\n" + "X-Filler: x\n".repeat(1_000_000))).isEqualTo(MailFault.HEADERS);
        assertThat(fault("Subject: A\nTo: " + "x".repeat(9_000_000))).isEqualTo(MailFault.HEADERS);
        assertThat(Stream.of("", "GIF89a", "Dear Anna: hello", "x".repeat(9_000_000)))
                .allSatisfy(file -> assertThat(fault(file)).isEqualTo(MailFault.NOT_MAIL));
    }

    @Test
    @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aMutatedMailIsReadOrRefused() throws IOException {
        List<MailFault> faults = new ArrayList<>();
        for (byte[] mail : Mails.mutated(15, 2_000)) {
            faults.add(answer(mail).fault());
        }

        assertThat(faults).filteredOn(Objects::isNull).hasSizeGreaterThan(1_800);
    }

    private ParsedMail parse(String mail) throws IOException {
        return answer(mail.getBytes(StandardCharsets.ISO_8859_1)).mail();
    }

    private MailFault fault(String mail) throws IOException {
        return answer(mail.getBytes(StandardCharsets.ISO_8859_1)).fault();
    }

    private ParsedMail.Answer answer(byte[] mail) throws IOException {
        FileUtils.cleanDirectory(folder.toFile());
        return MailParser.parse(Files.write(folder.resolve("mail"), mail), folder);
    }

    private static String text(ParsedMail mail) {
        return new Body(mail.isHtml(), mail.body()).text();
    }

    private static List<String> names(ParsedMail mail) {
        return mail.files().stream().map(file -> file.name() + file.extension()).toList();
    }
}
