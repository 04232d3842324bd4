package org.kartotek.documents.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kartotek.access.Party;
import org.kartotek.common.Caller;
import org.kartotek.documents.DocumentView;
import org.kartotek.documents.ScanStatus;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.filetext.TextState;

class StoredEditLinkTest {

    private static final Instant MADE = Instant.parse("2027-01-04T08:00:00Z");

    private final StoredEditLink link = new StoredEditLink(
            "secret",
            new Caller("anna", new Caller.Proof(1, false, null, null, false)),
            new DocumentView(
                    1,
                    1,
                    "Plan.docx",
                    1,
                    "",
                    new NamedParty(Party.user("anna"), "Anna", ""),
                    MADE,
                    1,
                    null,
                    TextState.READ,
                    ScanStatus.NONE),
            MADE);

    @Test
    void anUnusedLinkEndsAfterTenMinutes() {
        assertThat(link.hasExpired(minute(9))).isFalse();
        assertThat(link.hasExpired(minute(10))).isTrue();
    }

    @Test
    void useKeepsItForTwoHoursButNeverPastTwelve() {
        link.noteUse(minute(5));
        assertThat(link.hasExpired(minute(124))).isFalse();
        assertThat(link.hasExpired(minute(125))).isTrue();

        link.noteUse(minute(700));
        assertThat(link.hasExpired(minute(719))).isFalse();
        assertThat(link.hasExpired(minute(720))).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "Høringssvar (2. udgave).DOCX, horingssvar-2--udgave.docx",
        "Протокол.odt, document.odt",
        "../../x, x",
        "a#b?c%d.xlsx, a-b-c-d.xlsx"
    })
    void itsNameNeedsNoEscaping(String name, String inLink) {
        assertThat(StoredEditLink.plainName(name)).isEqualTo(inLink);
    }

    private static Instant minute(int number) {
        return MADE.plus(Duration.ofMinutes(number));
    }
}
