package org.kartotek.review.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kartotek.review.findings.MisuseRules.MoveKind.DEACTIVATED;
import static org.kartotek.review.findings.MisuseRules.MoveKind.LEFT_UNIT;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class MisuseRulesTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 30);

    @Test
    void aDayIsUnusualFromFiveTimesTheMedianOfTheDaysBefore() {
        assertThat(unusual(Map.of(0, 50, 1, 10, 2, 9, 40, 8))).isEqualTo(List.of("0: 50, usually 9"));
        assertThat(unusual(Map.of(0, 49, 1, 10, 2, 10))).isEmpty();
        assertThat(unusual(Map.of(0, 50, 1, 10, 2, 10))).containsExactly("0: 50, usually 10");
    }

    @Test
    void aFewRecordsAreNeverUnusual() {
        assertThat(unusual(Map.of(0, 19))).isEmpty();
        assertThat(unusual(Map.of(0, 20))).containsExactly("0: 20, usually 0");
    }

    @Test
    void oneEarlierBurstDoesNotBecomeUsual() {
        assertThat(unusual(Map.of(0, 90, 1, 3, 2, 400, 3, 2))).containsExactly("2: 400, usually 2", "0: 90, usually 3");
    }

    @Test
    void onlyTheLastThirtyDaysAreFoundAndOnlyThirtyMoreSayWhatIsUsual() {
        assertThat(unusual(Map.of(31, 100))).isEmpty();
        assertThat(unusual(Map.of(30, 100, 60, 100))).isEmpty();
        assertThat(unusual(Map.of(30, 100, 61, 100))).containsExactly("30: 100, usually 0");
    }

    @Test
    void aMassDownloadCountsWithinThirtyDaysBeforeOrAfterAMove() {
        assertThat(massDownloads(Map.of(31, 50, 32, 500, 5, 49), move(DEACTIVATED, 1)))
                .containsExactly("31: 50 deactivated");
        assertThat(massDownloads(Map.of(20, 50, 19, 500), move(LEFT_UNIT, 50))).containsExactly("20: 50 left_unit");
        assertThat(massDownloads(Map.of(0, 500))).isEmpty();
    }

    @Test
    void theNearestMoveIsNamedAndOldPairsAreLeftOut() {
        assertThat(massDownloads(Map.of(10, 60), move(DEACTIVATED, 0), move(LEFT_UNIT, 12)))
                .containsExactly("10: 60 left_unit");
        assertThat(massDownloads(Map.of(35, 60), move(DEACTIVATED, 31))).isEmpty();
    }

    private static List<String> unusual(Map<Integer, Integer> byDaysAgo) {
        return MisuseRules.DEFAULT.unusualDays("anna", byDay(byDaysAgo), TODAY).stream()
                .map(day -> daysAgo(day.day()) + ": " + day.records() + ", usually " + day.usual())
                .toList();
    }

    private static List<String> massDownloads(Map<Integer, Integer> byDaysAgo, MisuseRules.Move... moves) {
        return MisuseRules.DEFAULT.massDownloads("anna", byDay(byDaysAgo), List.of(moves), TODAY).stream()
                .map(day -> daysAgo(day.day()) + ": " + day.files() + " "
                        + day.move().kind().key())
                .toList();
    }

    private static MisuseRules.Move move(MisuseRules.MoveKind kind, int daysAgo) {
        return new MisuseRules.Move(kind, TODAY.minusDays(daysAgo));
    }

    private static NavigableMap<LocalDate, Integer> byDay(Map<Integer, Integer> byDaysAgo) {
        NavigableMap<LocalDate, Integer> counts = new TreeMap<>();
        byDaysAgo.forEach((daysAgo, count) -> counts.put(TODAY.minusDays(daysAgo), count));
        return counts;
    }

    private static long daysAgo(LocalDate day) {
        return ChronoUnit.DAYS.between(day, TODAY);
    }
}
