package org.kartotek.api.review;

import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Right;
import org.kartotek.api.route.CellText;
import org.kartotek.api.route.Column;
import org.kartotek.review.periods.PeriodRow;

/** The fields that a report has only with {@code from} or {@code to}. A file for one moment has no such columns. */
public record PeriodJson(
        @Schema(description = "With from or to: when they had which right") @Column(omit = true)
        List<RightPeriodJson> periods,

        @Schema(description = "With from or to: their views in the period") @Column(omit = true)
        long opened,

        @Schema(description = "With from or to: their downloads in the period") @Column(omit = true)
        long downloaded) {

    public record RightPeriodJson(
            Instant from,

            @Schema(description = "When the right ended, or the end of the period")
            Instant to,

            Right right)
            implements CellText {
        @Override
        public String cellText() {
            return from + "/" + to + " " + right.key();
        }
    }

    /** The same fields in a file for a period. */
    public record Columns(List<RightPeriodJson> periods, long opened, long downloaded) {
        static Columns of(PeriodRow row) {
            return new Columns(periodsOf(row), row.opened(), row.downloaded());
        }
    }

    static PeriodJson of(PeriodRow row) {
        return new PeriodJson(periodsOf(row), row.opened(), row.downloaded());
    }

    private static List<RightPeriodJson> periodsOf(PeriodRow row) {
        return row.periods().stream()
                .map(period -> new RightPeriodJson(period.from(), period.to(), period.right()))
                .toList();
    }
}
