package org.kartotek.web.page;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Commands;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Precondition;
import org.kartotek.organisation.NamedParty;
import org.kartotek.settings.Setting;
import org.kartotek.settings.SettingsView;

/**
 * The values of a form by field name, beside the values that it was opened with. Fields are not bound to bean
 * properties with validators, because services check all input, and only after they have checked access.
 */
public final class Form implements Serializable {
    /** The party that the page offers to add to the restriction, after a save that would have locked them out. */
    private @Nullable String remedy;

    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> saved = new HashMap<>();
    private final Map<String, String> savedWording = new HashMap<>();
    private @Nullable String version;

    /** Makes a form for something that is not stored yet. */
    public Form() {}

    public Form(String version) {
        this.version = version;
    }

    public static Form of(SettingsView settings) {
        Form form = new Form(settings.version());
        settings.values().forEach(form::with);
        for (Setting<?> setting : Setting.ALL) {
            setting.choices().stream()
                    .filter(choice -> choice.key().equals(settings.values().get(setting.name())))
                    .forEach(choice -> form.with(setting.name(), choice));
        }
        return form;
    }

    public Form with(String field, @Nullable Object value) {
        return with(field, value, wording(value));
    }

    /** Adds a field with its stored value. The wording names that value in the message about a conflicting save. */
    public Form with(String field, @Nullable Object value, String wording) {
        savedWording.put(field, wording);
        values.put(field, toFieldValue(value));
        saved.put(field, toFieldValue(value));
        return this;
    }

    public Map<String, @Nullable Object> getValues() {
        return values;
    }

    public @Nullable String getRemedy() {
        return remedy;
    }

    public boolean isStored() {
        return version != null;
    }

    public String text(String field) {
        return Objects.toString(values.get(field), "");
    }

    public String savedText(String field) {
        return Objects.toString(saved.get(field), "");
    }

    public boolean isUnreadable(String field) {
        return toCommandValue(field, values.get(field)) instanceof Refusal;
    }

    public boolean isTicked(String field) {
        return Boolean.TRUE.equals(values.get(field));
    }

    public List<String> list(String field) {
        Object value = values.get(field);
        // A group of tick boxes gives an array.
        Object items = value instanceof Object[] array ? Arrays.asList(array) : value;
        return items instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of();
    }

    /** Returns the keys of the parties that a picker holds. */
    public List<String> keys(String field) {
        return list(field).stream()
                .map(party -> party.substring(party.indexOf(':') + 1))
                .toList();
    }

    public String key(String field) {
        return text(field).substring(text(field).indexOf(':') + 1);
    }

    /** Makes a command from all of its fields that the form has. */
    public <C extends Command<C>> C all(Class<C> type) {
        return command(type, field -> true);
    }

    /** Makes a command from the fields that the user has changed, so that saving leaves the others alone. */
    public <C extends Command<C>> C changes(Class<C> type) {
        return command(type, this::isChanged);
    }

    public boolean isChanged(String field) {
        return differs(values, saved, field);
    }

    private <C extends Command<C>> C command(Class<C> type, Predicate<String> included) {
        Map<String, @Nullable Object> given = new HashMap<>();
        values.keySet().stream()
                .filter(included)
                .forEach(field -> given.put(field, toCommandValue(field, values.get(field))));
        return Commands.of(type, given);
    }

    public Precondition precondition() {
        return version == null ? Precondition.ABSENT : Precondition.version(version);
    }

    public void applyRemedy() {
        if (remedy != null) {
            values.put(
                    "restriction",
                    new ArrayList<>(Stream.concat(list("restriction").stream(), Stream.of(remedy))
                            .distinct()
                            .toList()));
        }
    }

    /**
     * Runs the save. If someone else has saved meanwhile, the user is told what they changed and keeps their own
     * changes, and saving again goes through.
     */
    public void submit(Runnable save, Supplier<Form> current) {
        remedy = null;
        try {
            save.run();
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.STALE || !isStored()) {
                remedy = Objects.toString(refusal.remedy(), null);
                throw refusal;
            }
            Feedback.show(null, Messages.text("conflict.summary"));
            mergeWith(current.get());
        }
    }

    private void mergeWith(Form current) {
        for (String field : List.copyOf(values.keySet())) {
            if (current.saved.containsKey(field) && differs(current.saved, saved, field)) {
                boolean touched = isChanged(field);
                Feedback.show(
                        touched ? field : null,
                        Messages.text(
                                touched ? "conflict.bothChanged" : "conflict.otherChanged",
                                Input.label(field),
                                Input.quoted(current.savedWording.getOrDefault(field, ""))));
                saved.put(field, current.saved.get(field));
                if (!touched) {
                    values.put(field, current.values.get(field));
                }
            }
        }
        version = current.version;
    }

    private static String wording(@Nullable Object value) {
        return switch (value) {
            case null -> Messages.text("none");
            case List<?> items ->
                items.isEmpty()
                        ? Messages.text("none")
                        : items.stream().map(Form::wording).collect(Collectors.joining(", "));
            case Boolean ticked -> Messages.label(ticked ? Setting.Toggle.ON : Setting.Toggle.OFF);
            case LocalDate date -> Messages.format("format.longDate", date);
            case NamedParty party -> party.name();
            case Keyed choice -> Messages.hasLabel(choice) ? Messages.label(choice) : choice.key();
            default -> value.toString();
        };
    }

    private static boolean differs(
            Map<String, @Nullable Object> one, Map<String, @Nullable Object> other, String field) {
        return !Objects.equals(normalised(one.get(field)), normalised(other.get(field)));
    }

    /** An unreadable value becomes a refusal, which is thrown when the service reads that field. */
    private static @Nullable Object toCommandValue(String field, @Nullable Object value) {
        Stream<?> items = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
        Object first =
                items.filter(UnreadableInput.class::isInstance).findFirst().orElse(null);
        return first instanceof UnreadableInput unreadable
                ? unreadable.refusal(field, Input.label(field))
                : normalised(value);
    }

    /** Browsers send a cleared field as empty, and line breaks as two characters. */
    private static @Nullable Object normalised(@Nullable Object value) {
        if (value instanceof String text) {
            return text.isEmpty() ? null : text.replace("\r\n", "\n");
        }
        return value instanceof List<?> items && items.isEmpty() ? null : value;
    }

    private static @Nullable Object toFieldValue(@Nullable Object value) {
        if (value == null || value instanceof Boolean) {
            return value;
        }
        if (value instanceof List<?> items) {
            return items.stream()
                    .map(item -> String.valueOf(toFieldValue(item)))
                    .collect(Collectors.toCollection(ArrayList::new));
        }
        if (value instanceof NamedParty named) {
            return named.party().toString();
        }
        return value instanceof Keyed keyed ? keyed.key() : value.toString();
    }
}
