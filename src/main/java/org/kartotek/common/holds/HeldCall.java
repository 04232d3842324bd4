package org.kartotek.common.holds;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A call of a service, in a form that can be stored and made later.
 *
 * @param target what it is about, such as a username
 * @param values the rest of it, by names that are part of the stored format
 */
public record HeldCall(HeldKind kind, String target, Map<String, String> values) {
    private static final String BODY = "body";

    public HeldCall {
        values = Map.copyOf(values);
    }

    public HeldCall(HeldKind kind, String target) {
        this(kind, target, Map.of());
    }

    public HeldCall(HeldKind kind, String target, String body) {
        this(kind, target, Map.of(BODY, body));
    }

    /** Null leaves the call as it is. */
    public HeldCall with(String name, @Nullable String value) {
        Map<String, String> more = new HashMap<>(values);
        if (value != null) {
            more.put(name, value);
        }
        return new HeldCall(kind, target, more);
    }

    public String body() {
        return value(BODY);
    }

    public String value(String name) {
        return Objects.requireNonNull(values.get(name));
    }
}
