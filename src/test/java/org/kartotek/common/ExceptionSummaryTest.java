package org.kartotek.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class ExceptionSummaryTest {
    private final Exception refused = new IllegalStateException(
            "Invalid Addresses", new UncheckedIOException(new IOException("550 <bo@example.org>\r\n unknown")));

    @Test
    void eachCauseIsSaidOnceOnOneLineWithoutAddresses() {
        assertThat(ExceptionSummary.withMessages(refused))
                .isEqualTo("IllegalStateException: Invalid Addresses, from UncheckedIOException,"
                        + " from IOException: 550 (address) unknown");
        assertThat(ExceptionSummary.withoutMessages(refused.getCause()))
                .isEqualTo("java.io.UncheckedIOException, from java.io.IOException");
    }

    @Test
    void aRecurringFailureIsLoggedWhenItBeginsChangesAndEnds() {
        List<String> lines = new ArrayList<>();
        Logger log = Logger.getLogger(RepeatedFailureLog.class.getName());
        log.setFilter(entry -> !lines.add(entry.getMessage()));
        try {
            RepeatedFailureLog failure = new RepeatedFailureLog("check");
            failure.worked();
            failure.failed(new IOException("down"));
            failure.failed(new IOException("down"));
            failure.failed(new IllegalStateException("odd"));
            failure.worked();
            failure.worked();
        } finally {
            log.setFilter(null);
        }

        assertThat(lines)
                .containsExactly(
                        "The check failed: IOException: down",
                        "The check failed: IllegalStateException: odd",
                        "The check works again.");
    }
}
