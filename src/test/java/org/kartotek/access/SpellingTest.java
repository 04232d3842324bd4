package org.kartotek.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpellingTest {
    @Test
    void aPartyIsReadAsItIsWritten() {
        assertThat(List.of("user:anna", "unit:hr", "team:a.b", "group:staff-matters"))
                .allSatisfy(text ->
                        assertThat(Party.parse(text)).map(Party::toString).contains(text));
        assertThat(Stream.of("user:anna", "unit:anna").map(Party::of).map(Party::isUser))
                .containsExactly(true, false);
    }

    @Test
    void whatIsNoPartyIsNotRead() {
        assertThat(List.of("anna", "user:", "user:Anna", "authority:town", "user:" + "a".repeat(65)))
                .allMatch(text -> Party.parse(text).isEmpty());
        assertThatThrownBy(() -> Party.of("anna")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void partiesAreInTheOrderOfTheirSpelling() {
        assertThat(Stream.of("user:b", "user:a", "unit:z", "group:z")
                        .map(Party::of)
                        .sorted()
                        .map(Party::toString))
                .containsExactly("group:z", "unit:z", "user:a", "user:b");
    }

    @Test
    void aConstantIsFoundByItsLowerCaseName() {
        assertThat(Keyed.find(Right.class, "full_write")).contains(Right.FULL_WRITE);
        assertThat(Keyed.find(Right.class, "FULL_WRITE")).isEmpty();
    }
}
