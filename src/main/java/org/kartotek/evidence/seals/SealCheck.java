package org.kartotek.evidence.seals;

import java.io.Serializable;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Action;
import org.kartotek.common.JobPace;
import org.kartotek.common.Progress;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.discrepancies.Discrepancy;
import org.kartotek.evidence.discrepancies.DiscrepancyKind;
import org.kartotek.evidence.discrepancies.Item;
import org.kartotek.evidence.discrepancies.ItemKind;
import org.kartotek.evidence.tables.LoggedChange;
import org.kartotek.evidence.tables.Row;
import org.kartotek.evidence.tables.Tables;
import org.kartotek.evidence.tables.TrailRanges;

/** Compares the read log with its seals. */
public final class SealCheck {
    /** The reads of the authority that is checked: those that a seal covers, and those that none does yet. */
    public record Counts(long sealed, long unsealed) implements Serializable {}

    private final Tables tables;
    private final Discrepancies found;
    private final Progress progress;
    private long sealedUpTo;
    private long lastSeal;
    private long sealed;
    private long unsealed;

    private SealCheck(Tables tables, Discrepancies found, Progress progress) {
        this.tables = tables;
        this.found = found;
        this.progress = progress;
    }

    public static long steps(Tables tables) throws SQLException {
        return tables.number("SELECT COUNT(*) AS n FROM read_log");
    }

    public static Counts run(Tables tables, Discrepancies found, Progress progress) throws SQLException {
        SealCheck check = new SealCheck(tables, found, progress);
        // Numbers begin at 1.
        check.forEachRead(
                Long.MIN_VALUE,
                0,
                read -> found.add(
                        ofRead(DiscrepancyKind.INSERTED, read.number(TrailRanges.NUMBER), null),
                        read.text("authority")));
        tables.forEachChange(List.of(Action.READS_SEALED), check::checkSeal);
        // A counter that was moved forward would leave reads unsealed.
        if (tables.number(SealWriter.SEALED_UP_TO) != check.sealedUpTo) {
            found.addForAll(ofSeal(check.lastSeal, "range"));
        }
        tables.forEach(
                "SELECT authority FROM " + TrailRanges.READS + "WHERE trail_number > ?",
                List.of(check.sealedUpTo),
                read -> check.unsealed += found.covers(read.text("authority")) ? 1 : 0);
        return new Counts(check.sealed, check.unsealed);
    }

    private void checkSeal(LoggedChange entry) throws SQLException {
        Optional<ReadSeal> seal = ReadSeal.of(entry);
        if (seal.isEmpty() || seal.get().after() != sealedUpTo) {
            found.addForAll(ofSeal(entry.id(), "range"));
        }
        if (seal.isPresent()) {
            checkReads(entry.id(), seal.get());
            sealedUpTo = seal.get().upTo();
            lastSeal = entry.id();
        }
    }

    private void checkReads(long change, ReadSeal seal) throws SQLException {
        Map<Long, ReadSeal.Mark> unseen = new TreeMap<>(seal.marks());
        ReadSeal.Hasher hasher = new ReadSeal.Hasher();
        long[] differing = {0};
        forEachRead(seal.after(), seal.upTo(), read -> {
            long number = read.number(TrailRanges.NUMBER);
            ReadSeal.Mark stored = hasher.add(read);
            ReadSeal.Mark logged = unseen.remove(number);
            if (logged == null) {
                found.add(ofRead(DiscrepancyKind.INSERTED, number, change), stored.authority());
            } else if (!logged.equals(stored)) {
                found.add(ofRead(DiscrepancyKind.CHANGED, number, change), logged.authority(), stored.authority());
            }
            differing[0] += stored.equals(logged) ? 0 : 1;
        });
        unseen.forEach(
                (number, logged) -> found.add(ofRead(DiscrepancyKind.DELETED, number, change), logged.authority()));
        // A mark is short enough to be forged, and the hash is not.
        if (differing[0] == 0 && unseen.isEmpty() && !hasher.finish().equals(seal.hash())) {
            found.add(
                    ofSeal(change, "reads"),
                    seal.marks().values().stream().map(ReadSeal.Mark::authority).toArray(String[]::new));
        }
        sealed += seal.marks().values().stream()
                .filter(mark -> found.covers(mark.authority()))
                .count();
        progress.advance(seal.count());
        progress.checkCancelled();
        JobPace.giveWay();
    }

    private void forEachRead(long after, long upTo, Tables.Reader<Row> reader) throws SQLException {
        tables.forEach(
                "SELECT * FROM " + TrailRanges.READS + TrailRanges.IN_RANGE + " ORDER BY trail_number",
                List.of(after, upTo),
                reader);
    }

    private static Discrepancy ofRead(DiscrepancyKind kind, long number, @Nullable Long seal) {
        return new Discrepancy(kind, new Item(ItemKind.READ, number), null, seal);
    }

    private static Discrepancy ofSeal(long change, String field) {
        return new Discrepancy(DiscrepancyKind.CHANGED, new Item(ItemKind.SEAL, change), field, null);
    }
}
