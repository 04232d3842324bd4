package org.kartotek.tracking;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;

/** How long ago a case's date is. */
public enum CaseAge implements Keyed {
    UP_TO_30_DAYS(30),
    UP_TO_90_DAYS(90),
    UP_TO_A_YEAR(365),
    OVER_A_YEAR(Integer.MAX_VALUE),
    UNDATED(Integer.MAX_VALUE);

    private final int mostDays;

    CaseAge(int mostDays) {
        this.mostDays = mostDays;
    }

    static CaseAge of(@Nullable LocalDate date, LocalDate today) {
        if (date == null) {
            return UNDATED;
        }
        long days = ChronoUnit.DAYS.between(date, today);
        return Stream.of(values())
                .filter(age -> days <= age.mostDays)
                .findFirst()
                .orElseThrow();
    }

    /** The filter of a list of the cases of this age. Those with no date have none. */
    public Map<String, String> filter(LocalDate today) {
        return switch (this) {
            case UP_TO_30_DAYS -> Map.of("dateFrom", oldest(today).toString());
            case UP_TO_90_DAYS ->
                Map.of(
                        "dateFrom",
                        oldest(today).toString(),
                        "dateTo",
                        UP_TO_30_DAYS.oldest(today).minusDays(1).toString());
            case UP_TO_A_YEAR ->
                Map.of(
                        "dateFrom",
                        oldest(today).toString(),
                        "dateTo",
                        UP_TO_90_DAYS.oldest(today).minusDays(1).toString());
            case OVER_A_YEAR ->
                Map.of("dateTo", UP_TO_A_YEAR.oldest(today).minusDays(1).toString());
            case UNDATED -> Map.of();
        };
    }

    private LocalDate oldest(LocalDate today) {
        return today.minusDays(mostDays);
    }
}
