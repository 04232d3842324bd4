package org.kartotek.evidence.seals;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kartotek.common.Sha256;
import org.kartotek.evidence.tables.LoggedChange;
import org.kartotek.evidence.tables.Row;
import org.kartotek.evidence.tables.Tables;
import org.kartotek.evidence.tables.TrailRanges;

/**
 * Covers every read whose number is above {@code after} and at most {@code upTo}. The hash shows whether any was altered,
 * and the marks show which. Seals are stored, so what is hashed never changes.
 */
public record ReadSeal(long after, long upTo, long count, String hash, Map<Long, Mark> marks) {
    /** The beginning of one read's hash. Its authority says who is told if the read is deleted. */
    public record Mark(String authority, String shortHash) {}

    private static final List<String> HASHED = List.of(
            "trail_number", "made_at", "actor", "action", "authority", "record_id", "case_id", "restricted", "details");
    private static final int MARK_LENGTH = 8;
    private static final String MARKS_OF = "marks:";
    private static final Pattern MARK = Pattern.compile("([0-9]{1,18}):([0-9a-f]+)");

    /** Hashes reads one by one, in the order of their numbers. */
    static final class Hasher {
        private final MessageDigest digest = Sha256.digest();

        Mark add(Row read) {
            String hash = Sha256.of(HASHED.stream().map(read::text).toArray(String[]::new));
            digest.update(hash.getBytes(StandardCharsets.UTF_8));
            return new Mark(read.text("authority"), hash.substring(0, MARK_LENGTH));
        }

        String finish() {
            return Sha256.finish(digest);
        }
    }

    /** A seal for the next reads, if there are any up to that settled number. It ends at a read, whose number is never drawn again. */
    public static Optional<ReadSeal> ofNext(Tables tables, long after, long settled, int most) throws SQLException {
        List<Row> reads = TrailRanges.first(
                tables,
                List.of("SELECT * FROM " + TrailRanges.READS + TrailRanges.IN_RANGE),
                List.of(),
                after,
                settled,
                most);
        if (reads.isEmpty()) {
            return Optional.empty();
        }
        Hasher hasher = new Hasher();
        Map<Long, Mark> marks = new TreeMap<>();
        reads.forEach(read -> marks.put(read.number(TrailRanges.NUMBER), hasher.add(read)));
        return Optional.of(
                new ReadSeal(after, reads.getLast().number(TrailRanges.NUMBER), reads.size(), hasher.finish(), marks));
    }

    /** Is empty if the entry has been altered beyond reading. */
    static Optional<ReadSeal> of(LoggedChange entry) {
        if (!Stream.of("after", "upTo", "count")
                .allMatch(field -> entry.after(field).matches("[0-9]{1,18}"))) {
            return Optional.empty();
        }
        long after = Long.parseLong(entry.after("after"));
        Map<Long, Mark> marks = new TreeMap<>();
        entry.details().forEach((field, values) -> {
            if (field.startsWith(MARKS_OF)) {
                String authority = field.substring(MARKS_OF.length());
                MARK.matcher(values.after())
                        .results()
                        .forEach(mark ->
                                marks.put(after + Long.parseLong(mark.group(1)), new Mark(authority, mark.group(2))));
            }
        });
        return Optional.of(new ReadSeal(
                after,
                Long.parseLong(entry.after("upTo")),
                Long.parseLong(entry.after("count")),
                entry.after("hash"),
                marks));
    }

    /** The details of its log entry. A mark's number is counted from {@code after}, which is shorter. */
    public Map<String, String> details() {
        Map<String, String> details = new LinkedHashMap<>();
        details.put("after", Long.toString(after));
        details.put("upTo", Long.toString(upTo));
        details.put("count", Long.toString(count));
        details.put("hash", hash);
        Map<String, StringJoiner> byAuthority = new TreeMap<>();
        marks.forEach((number, mark) -> byAuthority
                .computeIfAbsent(mark.authority(), authority -> new StringJoiner(" "))
                .add((number - after) + ":" + mark.shortHash()));
        byAuthority.forEach((authority, joined) -> details.put(MARKS_OF + authority, joined.toString()));
        return details;
    }
}
