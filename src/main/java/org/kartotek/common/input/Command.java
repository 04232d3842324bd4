package org.kartotek.common.input;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;

/**
 * What a caller asks a service to do: a record whose components are all {@link Value}s. The same record is a route's request
 * body, a page's form and an import's row. Nothing in it is checked until the service reads it, which is after the access
 * check, so a bad value never reveals that something exists.
 *
 * <p>In Java, start with {@link #empty} and add fields: {@code empty(RecordChange.class).with(RecordChange::title, "Plan")}.
 */
public interface Command<C extends Command<C>> {
    /** A command in which every field is absent. */
    static <C extends Command<C>> C empty(Class<C> type) {
        return Commands.bind(type, SubmittedFields.NONE);
    }

    /** A copy with the field set. Null clears the field. */
    default <T> C with(Function<C, Value<T>> field, @Nullable T value) {
        return Commands.with(this, field, value);
    }

    /** A copy with the field set to text that has yet to be checked. */
    default C withText(Function<C, Value<?>> field, @Nullable String text) {
        return Commands.with(this, field, text);
    }

    /** A copy in which reading the field throws the refusal, so that it is shown with those of the other fields. */
    default C withRefusal(Function<C, Value<?>> field, Refusal refusal) {
        return Commands.with(this, field, refusal);
    }

    /** A copy in which the field is absent. */
    default C without(Function<C, Value<?>> field) {
        return Commands.without(this, field);
    }

    /** The same request as another command. Fields go by name, and one that the other lacks is unknown there. */
    default <D extends Command<D>> D as(Class<D> type) {
        return Commands.bind(type, Commands.submitted(this));
    }

    /** Every field, in the order of the record's components. */
    default List<Value<?>> fields() {
        return Commands.fields(this);
    }

    default List<Value<?>> fieldsExcept(Value<?>... excluded) {
        return fields().stream()
                .filter(field -> !List.of(excluded).contains(field))
                .toList();
    }

    /** Refuses a body that could not be read, or that has a field which the command lacks. Every service calls this or {@link #allowOnly}. */
    default void refuseUnknownFields() {
        allowOnly(fields());
    }

    /** As {@link #refuseUnknownFields}, where only some of the command's fields apply. */
    default void allowOnly(List<? extends Value<?>> allowed) {
        Commands.submitted(this).allowOnly(allowed.stream().map(Value::name).toList());
    }
}
