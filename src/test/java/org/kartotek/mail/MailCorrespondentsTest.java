package org.kartotek.mail;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kartotek.access.Worlds;
import org.kartotek.mail.parsing.ParsedMail;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.correspondents.Correspondents;
import org.kartotek.records.correspondents.NewCorrespondent;

class MailCorrespondentsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Lis Ørum <lis@example.org>                         # Lis Ørum=lis@example.org
            lis@example.org, bo@example.org                    # lis@example.org=lis@example.org/bo@example.org=bo@example.org
            "Ørum, Lis" <lis@example.org>, Bo <bo@example.org> # Ørum, Lis=lis@example.org/Bo=bo@example.org
            Ørum, Lis <lis@example.org>; Holm, Bo              # Ørum, Lis=lis@example.org/Holm, Bo=
            lis@example.org (Lis Ørum)                         # Lis Ørum=lis@example.org
            "mayor@example.org" <other@example.net>            # mayor@example.org=other@example.net
            mayor@example.org <other@example.net>              # other@example.net=other@example.net
            Lis </O=EXCHANGE/OU=GROUP/CN=LIS>                  # Lis=
            Board: a@example.org, b@example.org;               # a@example.org=a@example.org/b@example.org=b@example.org
            undisclosed-recipients:;                           # ``
            "Lis \\"the\\" Ørum" <mailto:lis@example.org>      # Lis "the" Ørum=lis@example.org
            """)
    void aHeaderIsReadHoweverItIsWritten(String header, String expected) {
        assertThat(MailCorrespondents.read(header, CorrespondentRole.SENDER).stream()
                        .map(one -> one.name() + "=" + one.email())
                        .collect(Collectors.joining("/")))
                .isEqualTo(expected);
    }

    @Test
    void aMailToThousandsKeepsItsSenderAndAsManyAsFit() {
        String many = IntStream.range(0, 3_000)
                .mapToObj(
                        number -> "\"".repeat(2) + "n".repeat(250) + " <" + "a".repeat(200) + number + "@example.org>")
                .collect(Collectors.joining(","));
        List<Correspondent> all =
                MailCorrespondents.of(new ParsedMail.Envelope("", "lis@example.org", many, many, "", null, "", "", ""));

        assertThat(all.getFirst().email()).isEqualTo("lis@example.org");
        assertThat(Correspondents.checked(NewCorrespondent.of(all), CorrespondentRole.ON_RECORDS))
                .isEqualTo(all)
                .hasSizeGreaterThan(50);
    }

    @Provide
    Arbitrary<String> headers() {
        return Arbitraries.of(
                        "a", "b@c.dk", "\"", "<", ">", "(", ")", ",", ";", ":", " ", "\\", "\r\n", "\0", "\u202E", "'",
                        "@", "•")
                .list()
                .ofMaxSize(14)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = Worlds.SEED, tries = 3000)
    void noHeaderGivesACorrespondentThatARecordWouldRefuse(@ForAll("headers") String header) {
        List<Correspondent> all =
                MailCorrespondents.of(new ParsedMail.Envelope("", header, "", "", "", null, "", "", ""));

        assertThat(Correspondents.checked(NewCorrespondent.of(all), CorrespondentRole.ON_RECORDS))
                .isEqualTo(all);
    }
}
