package org.kartotek.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Command;

class NewTokenTest {
    @Test
    void oneRefusalNamesEveryFaultyField() {
        NewToken token = Command.empty(NewToken.class)
                .with(NewToken::name, "n".repeat(256))
                .withText(NewToken::until, "2001-01-01");

        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> token.check(Instant.parse("2027-01-01T00:00:00Z")))
                .satisfies(refusal ->
                        assertThat(refusal.all()).extracting(Refusal::field).containsExactly("until", "name"));
    }
}
