package org.kartotek.audit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TrailNumbersTest {
    @Test
    void nothingIsSettledBeyondAnEntryThatMayStillBeCommitted() {
        TrailNumbers numbers = new TrailNumbers();
        numbers.settleOnDerby(numbers.drawOnDerby(2));
        long slow = numbers.drawOnDerby(3);
        numbers.settleOnDerby(numbers.drawOnDerby(1));
        assertThat(numbers.settled()).isEqualTo(2);

        numbers.settleOnDerby(slow);

        assertThat(numbers.settled()).isEqualTo(6);
    }
}
