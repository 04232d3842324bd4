package org.kartotek.review;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.kartotek.common.Messages;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.organisation.Unit;
import org.kartotek.records.ReviewReach;
import org.kartotek.records.Viewer;

/**
 * A report's rows, a sentence that says what they cover, and the moment for which they hold.
 *
 * @param notes what else its PDF states, by the name of a field
 */
public record Report<T>(String scope, Instant moment, PagedSource<T> rows, List<Map.Entry<String, String>> notes) {
    public Report(String scope, Instant moment, PagedSource<T> rows) {
        this(scope, moment, rows, List.of());
    }

    /** For a head, adds that the report leaves out the records of other units. */
    public static String withinReach(Viewer viewer, String scope) {
        ReviewReach reach = ReviewReach.of(viewer);
        if (reach.isAuditor()) {
            return scope;
        }
        String units = reach.headedUnits().stream().map(Unit::name).collect(Collectors.joining(", "));
        return scope + " " + Messages.text("report.headed", units);
    }
}
