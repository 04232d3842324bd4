package org.kartotek.benchmark.data;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.kartotek.access.Keyed;
import org.kartotek.access.Party;
import org.kartotek.access.RecordRules;
import org.kartotek.audit.Action;
import org.kartotek.audit.ReadAction;
import org.kartotek.common.Sha256;

/** A generated year's change log, with a true hash chain, and the events that are planned for later in it. */
final class GeneratedLog {
    private static final Duration YEAR = Duration.ofDays(365);

    private record Event(int step, long order, Runnable work) {}

    private final BulkImport bulkImport;
    private final int steps;
    private final Instant start = Instant.now().minus(YEAR).minus(Duration.ofHours(1));
    private final PriorityQueue<Event> planned =
            new PriorityQueue<>(Comparator.comparingInt(Event::step).thenComparingLong(Event::order));
    private long events;
    private long sequence;
    private long organisationSequence;
    private long trail;
    private long at;
    private String hash = "";

    GeneratedLog(BulkImport bulkImport, int steps) {
        this.bulkImport = bulkImport;
        this.steps = steps;
    }

    long at() {
        return at;
    }

    LocalDate today() {
        return LocalDate.ofInstant(Instant.ofEpochMilli(at), ZoneOffset.UTC);
    }

    /** What would fall after the year's end happens on its last day. */
    void plan(double fractionOfYear, Runnable work) {
        planned.add(new Event((int) Math.min(steps + 1, fractionOfYear * steps), events++, work));
    }

    void advanceTo(int step) {
        at = Math.max(at, start.toEpochMilli() + YEAR.toMillis() / (steps + 1) * step);
        while (!planned.isEmpty() && planned.peek().step() <= step) {
            planned.poll().work().run();
        }
    }

    /** The details are triples of field, value before and value after. */
    long log(String actor, Action action, Integer record, Integer onCase, Party subject, Object... details) {
        StringJoiner json = new StringJoiner(",", "{", "}");
        for (int i = 0; i < details.length; i += 3) {
            json.add(quoted(details[i]) + ":[" + quoted(details[i + 1]) + "," + quoted(details[i + 2]) + "]");
        }
        Object[] values = {
            ++sequence, ++trail, ++at, actor, action.key(), Staff.AUTHORITY, record, onCase, subject, json
        };
        hash = Sha256.of(Stream.concat(Stream.of(hash), Arrays.stream(values).map(value -> Objects.toString(value, "")))
                .toArray(String[]::new));
        bulkImport.add(
                "change_log",
                Stream.concat(Arrays.stream(values), Stream.of(hash)).toArray());
        if (record == null && onCase == null) {
            organisationSequence = sequence;
        }
        return sequence;
    }

    void viewed(String actor, Sample.Item item) {
        bulkImport.add(
                "read_log",
                ++trail,
                at,
                actor,
                ReadAction.RECORD_VIEWED.key(),
                Staff.AUTHORITY,
                item.id(),
                item.onCase().id(),
                RecordRules.isRestricted(item.facts()),
                "{}");
    }

    void saveHead(Connection derby) throws SQLException {
        try (PreparedStatement head = derby.prepareStatement(
                "UPDATE change_head SET last_change = ?, last_organisation_change = ?, made_at = ?, hash = ?")) {
            head.setLong(1, sequence);
            head.setLong(2, organisationSequence);
            head.setLong(3, at);
            head.setString(4, hash);
            head.executeUpdate();
        }
    }

    private static String quoted(Object value) {
        return value == null ? "null" : '"' + (value instanceof Keyed keyed ? keyed.key() : value.toString()) + '"';
    }
}
