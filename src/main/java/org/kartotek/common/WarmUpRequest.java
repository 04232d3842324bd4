package org.kartotek.common;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A request that the server sends to itself before it is ready, and whose answer it drops. Its reads are not logged,
 * its writes are rolled back, and it counts in no metric or limit.
 *
 * @param caller the user in whose name it runs, if any
 */
public record WarmUpRequest(Optional<Caller> caller) {
    private static final ThreadLocal<@Nullable WarmUpRequest> CURRENT = new ThreadLocal<>();

    /** Returns the one that this thread is working on. */
    public static Optional<WarmUpRequest> current() {
        return Optional.ofNullable(CURRENT.get());
    }

    public static boolean isCurrent() {
        return CURRENT.get() != null;
    }

    /** Returns work for another thread, which is marked there if this thread is. */
    public static <T> Supplier<T> passOnTo(Supplier<T> work) {
        WarmUpRequest request = CURRENT.get();
        if (request == null) {
            return work;
        }
        return () -> {
            request.enter();
            try {
                return work.get();
            } finally {
                leave();
            }
        };
    }

    public static void leave() {
        CURRENT.remove();
    }

    public void enter() {
        CURRENT.set(this);
    }
}
