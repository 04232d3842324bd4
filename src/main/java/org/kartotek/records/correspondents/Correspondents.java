package org.kartotek.records.correspondents;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Differences;
import org.kartotek.common.ExceptionSummary;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Value;

/** Checks, stores and logs the correspondents of one record or case. */
public final class Correspondents {

    private static final int COLUMN_LENGTH = 32_000;

    private static final ObjectMapper JSON = new ObjectMapper();

    private Correspondents() {}

    /** The field's checked value, or the current one if it is absent. */
    public static List<Correspondent> checked(
            Value<List<NewCorrespondent>> field, List<Correspondent> current, List<CorrespondentRole> roles) {
        return field.isGiven() ? checked(field.required(), roles) : current;
    }

    /** They come back in the order of their roles, and one that is given twice comes once. */
    public static List<Correspondent> checked(List<NewCorrespondent> given, List<CorrespondentRole> roles) {
        List<Correspondent> all = given.stream()
                .map(one -> one.check(roles))
                .distinct()
                .sorted(Comparator.comparing(Correspondent::role))
                .toList();
        if (!fit(all)) {
            throw Refusal.invalid("correspondents", "too_long.correspondents", Limits.CORRESPONDENTS, COLUMN_LENGTH);
        }
        return all;
    }

    public static boolean fit(List<Correspondent> all) {
        return all.size() <= Limits.CORRESPONDENTS && write(all).length() <= COLUMN_LENGTH;
    }

    public static List<Correspondent> inRole(List<Correspondent> all, CorrespondentRole role) {
        return all.stream().filter(one -> one.role() == role).toList();
    }

    public static String names(List<Correspondent> all) {
        return all.stream().map(Correspondent::name).collect(Collectors.joining(", "));
    }

    /** Adds each role that differs, for the change log. */
    public static Differences addDifferences(
            List<Correspondent> before, List<Correspondent> after, Differences differences) {
        if (!before.equals(after)) {
            for (CorrespondentRole role : CorrespondentRole.values()) {
                differences.add(
                        role.loggedField(),
                        CorrespondentCells.write(before, role),
                        CorrespondentCells.write(after, role));
            }
        }
        return differences;
    }

    public static String write(List<Correspondent> all) {
        try {
            return JSON.writeValueAsString(all.stream()
                    .map(one -> List.of(one.role().name(), one.name(), one.email(), one.address(), one.identifier()))
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Correspondent> read(@Nullable String column) {
        if (column == null) {
            return List.of();
        }
        try {
            return Stream.of(JSON.readValue(column, String[][].class))
                    .map(parts -> new Correspondent(
                            CorrespondentRole.valueOf(parts[0]), parts[1], parts[2], parts[3], parts[4]))
                    .toList();
        } catch (IOException e) {
            // The parser's message would quote a name.
            throw new IllegalStateException(
                    "Stored correspondents cannot be read: " + ExceptionSummary.withoutMessages(e));
        }
    }
}
