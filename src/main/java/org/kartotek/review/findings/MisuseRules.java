package org.kartotek.review.findings;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import org.kartotek.access.Keyed;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Parameters;

/**
 * The rules for misuse, as the manual states them.
 *
 * @param days how many days before today are looked at
 * @param manyOpened the fewest restricted records in a day that can be unusual
 * @param timesUsual how many times the user's usual number is unusual
 * @param manyDownloads the fewest files in a day that are a mass download
 * @param moveDays how many days may lie between a mass download and the user's leaving or moving
 */
public record MisuseRules(int days, int manyOpened, int timesUsual, int manyDownloads, int moveDays) {
    public static final MisuseRules DEFAULT = new MisuseRules(30, 20, 5, 50, 30);

    /** How many days before a day say what is usual. */
    static final int USUAL_DAYS = 30;

    /** This bounds how much of the read log a request reads. */
    private static final int MOST_DAYS = 180;

    private static final int HIGHEST_COUNT = 100_000;

    /** What the portal knows of someone who leaves. It has no leaving date. */
    enum MoveKind implements Keyed {
        DEACTIVATED,
        HANDED_OVER,
        LEFT_UNIT
    }

    record Move(MoveKind kind, LocalDate day) {}

    record UnusualDay(String username, LocalDate day, int records, int usual) {}

    record MassDownload(String username, LocalDate day, int files, Move move) {}

    static MisuseRules read(Parameters parameters, FieldErrors errors) {
        return new MisuseRules(
                errors.value(() -> parameters.number("misuseDays", DEFAULT.days, MOST_DAYS), 0),
                errors.value(() -> parameters.number("manyOpened", DEFAULT.manyOpened, HIGHEST_COUNT), 0),
                errors.value(() -> parameters.number("timesUsual", DEFAULT.timesUsual, HIGHEST_COUNT), 0),
                errors.value(() -> parameters.number("manyDownloads", DEFAULT.manyDownloads, HIGHEST_COUNT), 0),
                errors.value(() -> parameters.number("moveDays", DEFAULT.moveDays, MOST_DAYS), 0));
    }

    LocalDate firstDay(LocalDate today) {
        return today.minusDays(days);
    }

    /** {@code opened} has the number of different restricted records, for each day on which the user opened any. */
    List<UnusualDay> unusualDays(String username, NavigableMap<LocalDate, Integer> opened, LocalDate today) {
        List<UnusualDay> found = new ArrayList<>();
        opened.tailMap(firstDay(today), true).forEach((day, records) -> {
            int usual = median(opened.subMap(day.minusDays(USUAL_DAYS), day).values());
            if (records >= manyOpened && records >= (long) timesUsual * usual) {
                found.add(new UnusualDay(username, day, records, usual));
            }
        });
        return found;
    }

    /** {@code downloaded} has the number of different files for each day. The download or the move must be recent. */
    List<MassDownload> massDownloads(
            String username, NavigableMap<LocalDate, Integer> downloaded, List<Move> moves, LocalDate today) {
        LocalDate first = firstDay(today);
        List<MassDownload> found = new ArrayList<>();
        downloaded.forEach((day, files) -> moves.stream()
                .filter(move -> files >= manyDownloads && daysBetween(day, move) <= moveDays)
                .filter(move -> !day.isBefore(first) || !move.day().isBefore(first))
                .min(Comparator.comparingLong((Move move) -> daysBetween(day, move))
                        .thenComparing(Move::kind))
                .ifPresent(move -> found.add(new MassDownload(username, day, files, move))));
        return found;
    }

    private static long daysBetween(LocalDate day, Move move) {
        return Math.abs(ChronoUnit.DAYS.between(day, move.day()));
    }

    /** The lower of two middle values, and 0 for none. */
    private static int median(Collection<Integer> counts) {
        return counts.isEmpty() ? 0 : counts.stream().sorted().toList().get((counts.size() - 1) / 2);
    }
}
