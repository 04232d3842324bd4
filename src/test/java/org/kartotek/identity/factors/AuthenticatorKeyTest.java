package org.kartotek.identity.factors;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kartotek.support.OutsideProgram;

class AuthenticatorKeyTest {
    @Test
    void agreesWithOathtoolOneStepEitherWayAndNoFurther(@TempDir Path folder) throws Exception {
        AuthenticatorKey key = new AuthenticatorKey("KRUGS4ZANNSXSIDJOMQGM33SEB2GK43U");
        List<String> codes = OutsideProgram.OATHTOOL
                .run(folder, "", "--totp", "--base32", "--window=4", "--now=@2999940", key.text())
                .lines()
                .toList();

        assertThat(codes)
                .map(code ->
                        key.findStep(code, Instant.ofEpochSecond(3_000_000)).orElse(0))
                .containsExactly(0L, 99_999L, 100_000L, 100_001L, 0L);
    }

    @Test
    void theWaitDoublesFromTheFifthTryUpToAnHour() {
        assertThat(IntStream.of(4, 5, 6, 10, 11, 75)
                        .mapToObj(tries -> CodeThrottle.waitAfter(tries).toMinutes()))
                .containsExactly(0L, 1L, 2L, 32L, 60L, 60L);
    }

    @ParameterizedTest
    @CsvSource({
        "https://Records.example.org:8443/a, true",
        "http://localhost:8080, true",
        "http://records.example.org, false",
        "http://localhost.example.org, false",
        "https://127.0.0.1:8443, false",
        "https://[::1]:8443/, false",
        "null, false"
    })
    void passkeysNeedAHostNameAndHttps(String address, boolean allowed) {
        assertThat(PasskeySite.of(address).allowsPasskeys()).isEqualTo(allowed);
    }
}
