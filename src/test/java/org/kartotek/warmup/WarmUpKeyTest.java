package org.kartotek.warmup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WarmUpKeyTest {
    @Test
    void onlyItsOwnSecretIsValidAndOnlyUntilItEnds() {
        String earlier;
        try (WarmUpKey key = WarmUpKey.issue()) {
            earlier = key.secret();
            assertThat(isValid(earlier)).isTrue();
            assertThat(List.of("", earlier.substring(1), earlier + "x")).noneMatch(WarmUpKeyTest::isValid);
        }
        assertThat(isValid(earlier)).isFalse();
        try (WarmUpKey key = WarmUpKey.issue()) {
            assertThat(isValid(earlier)).isFalse();
            assertThat(isValid(key.secret())).isTrue();
        }
    }

    private static boolean isValid(String secret) {
        List<WarmUpKey> found = new ArrayList<>();
        WarmUpKey.ifValid(secret, found::add);
        return !found.isEmpty();
    }
}
