package org.kartotek.common.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;
import org.kartotek.common.Sha256;

/** The version that a write expects to find, from {@code If-Match} or from a form. It keeps a save from overwriting another. */
public record Precondition(Predicate<Optional<String>> holds, String refusal) {
    public static final Precondition ANYTHING = new Precondition(version -> true, "stale");
    public static final Precondition ABSENT = new Precondition(Optional::isEmpty, "stale.exists");
    public static final Precondition PRESENT = new Precondition(Optional::isPresent, "stale");

    public static Precondition version(String version) {
        return anyOf(List.of(version));
    }

    public static Precondition anyOf(List<String> versions) {
        return new Precondition(version -> version.filter(versions::contains).isPresent(), "stale");
    }

    /** A version for things that have no revision number. */
    public static String versionOf(@Nullable Object... values) {
        return Sha256.of(Arrays.stream(values).map(String::valueOf).toArray(String[]::new))
                .substring(0, 16);
    }

    public void check(Optional<String> current) {
        if (!holds.test(current)) {
            throw new Refusal(Refusal.Kind.STALE, refusal);
        }
    }

    public void check(String current) {
        check(Optional.of(current));
    }
}
