package org.kartotek.records.correspondents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.access.Worlds;
import org.kartotek.common.Refusal;

class CorrespondentTest {

    private static Correspondent with(String name, String email, String address, String identifier) {
        return new Correspondent(CorrespondentRole.SENDER, name, email, address, identifier);
    }

    @Test
    void theKeyIsTheIdentifierElseTheEmailElseNameAndAddress() {
        assertThat(with("Lis", "a@example.org", "", "010180-1234").key())
                .isEqualTo(with("Holm", "b@example.org", "Elsewhere", "01.01.80 1234")
                        .key())
                .isNotEqualTo(with("Lis", "a@example.org", "", "").key())
                .doesNotContain("010180");
        assertThat(with("Lis", "LIS@Example.org", "", " - ").key())
                .isEqualTo(with("Holm", "lis@example.org", "Elsewhere", "").key());
        assertThat(with("Lis Ørum", "", "7 Birch Road\nLindeby", "").key())
                .isEqualTo(with("LIS ØRUM", "", "7 birch road lindeby", "").key())
                .isNotEqualTo(with("Lis Ørum", "", "8 Birch Road\nLindeby", "").key());
    }

    @Test
    void aMaskShowsTwoCharactersOfALongIdentifierAndNoneOfAShortOne() {
        assertThat(Stream.of("010180-1234", "DK 1234 5678", "12345", "")
                        .map(number -> with("Lis", "", "", number).maskedIdentifier()))
                .containsExactly("01••••••", "DK••••••", "••••••", "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lis",
                "a@b.dk, c@d.dk",
                "a@b.dk\r\nBcc: c@d.dk",
                "Lis <a@b.dk>",
                "a@b@c.dk",
                "a@b..dk",
                "group:a@b.dk;",
                "a b@c.dk"
            })
    void anEmailAddressIsOneAddressAndNothingElse(String text) {
        assertThatThrownBy(() -> NewCorrespondent.of(with("Lis", text, "", "")).check(CorrespondentRole.ON_RECORDS))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.field()).isEqualTo("email"));
    }

    @Test
    void aCellNeedsOnlyANameAndKeepsBracketsThatAreNoPart() {
        assertThat(CorrespondentCells.read(
                        "Lis Ørum | Acme (DK) <Ltd> || [unknown] | <a@example.org>", CorrespondentRole.SENDER))
                .containsExactly(
                        with("Lis Ørum", "", "", ""),
                        with("Acme (DK) <Ltd>", "", "", ""),
                        with("[unknown]", "", "", ""),
                        with("a@example.org", "a@example.org", "", ""));
    }

    @Test
    void aCellMayBeWrittenAsAMailProgramDoes() {
        assertThat(CorrespondentCells.read(
                        "Hansen, Ole <ole@example.org>; Pia <pia@example.org>, bo@example.org",
                        CorrespondentRole.SENDER))
                .containsExactly(
                        with("Hansen, Ole", "ole@example.org", "", ""),
                        with("Pia", "pia@example.org", "", ""),
                        with("bo@example.org", "bo@example.org", "", ""));
    }

    @Provide
    Arbitrary<List<Correspondent>> awkward() {
        Arbitrary<String> text = Arbitraries.strings()
                .withChars("aø@ |<>{}[]\\\"")
                .ofMaxLength(8)
                .map(NewCorrespondent::oneLine);
        return Combinators.combine(
                        text.filter(name -> !name.isEmpty()), Arbitraries.of("", "a|b@example.org"), text, text)
                .as(CorrespondentTest::with)
                .list()
                .ofMaxSize(3);
    }

    @Property(seed = Worlds.SEED)
    void whatIsWrittenToACellOrAColumnIsReadBack(@ForAll("awkward") List<Correspondent> all) {
        assertThat(CorrespondentCells.read(
                        CorrespondentCells.write(all, CorrespondentRole.SENDER), CorrespondentRole.SENDER))
                .isEqualTo(all);
        assertThat(Correspondents.read(Correspondents.write(all))).isEqualTo(all);
    }
}
