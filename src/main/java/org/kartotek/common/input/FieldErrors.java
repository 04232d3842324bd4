package org.kartotek.common.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;

/** Goes on past a field that is invalid, so that one refusal can name every such field. */
public final class FieldErrors {
    private final List<Refusal> found = new ArrayList<>();

    /** The value that is read, or the stand-in if it is invalid. Call {@link #finish} before anything is stored. */
    public <T extends @Nullable Object> T value(Supplier<T> read, T standIn) {
        try {
            return read.get();
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.INVALID) {
                // The first refusal stays the one that a program is given.
                finish();
                throw refusal;
            }
            found.addAll(refusal.all());
            return standIn;
        }
    }

    /** The field's new value, or the current one if the field is absent or invalid. */
    public <T> T orElse(Value<T> field, T current) {
        return value(() -> field.orElse(current), current);
    }

    /** As {@link #orElse}, for a field that can be cleared to null. */
    public <T> @Nullable T orElseNullable(Value<T> field, @Nullable T current) {
        return field.isGiven() ? this.<@Nullable T>value(field::orNull, current) : current;
    }

    /** A text that must not be blank. It may be absent only if there is a current one. */
    public String requiredText(Value<String> field, String current) {
        return field.isGiven() || current.isEmpty() ? value(field::required, current) : current;
    }

    /** A text that may be cleared. It is stripped if it is given. */
    public String optionalText(Value<String> field, String current) {
        return field.isGiven() ? orElse(field, current).strip() : current;
    }

    public void run(Runnable check) {
        value(
                () -> {
                    check.run();
                    return true;
                },
                false);
    }

    /** Throws the first refusal, if there is one, with the others attached. */
    public void finish() {
        if (!found.isEmpty()) {
            throw found.getFirst().withOthers(found.subList(1, found.size()));
        }
    }
}
