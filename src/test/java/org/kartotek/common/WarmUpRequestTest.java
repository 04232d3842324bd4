package org.kartotek.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class WarmUpRequestTest {
    @Test
    void theMarkFollowsTheWorkAndEndsWithIt() {
        Supplier<Boolean> ordinary = WarmUpRequest.passOnTo(WarmUpRequest::isCurrent);
        new WarmUpRequest(Optional.empty()).enter();
        Supplier<Boolean> marked = WarmUpRequest.passOnTo(WarmUpRequest::isCurrent);
        WarmUpRequest.leave();

        assertThat(marked.get()).isTrue();
        assertThat(WarmUpRequest.isCurrent()).isFalse();
        assertThat(ordinary.get()).isFalse();
    }
}
