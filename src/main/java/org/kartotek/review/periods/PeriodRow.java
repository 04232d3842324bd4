package org.kartotek.review.periods;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Reason;
import org.kartotek.organisation.NamedParty;
import org.kartotek.review.Explanation;
import org.kartotek.review.RecordLabel;

/**
 * What one user could do in a period, and what they did.
 *
 * @param record null in a report on a case
 * @param records how many of the report's records they could read at some time
 * @param why their highest right, and each grant that gave them access at some time; for a case, one for each reason
 */
public record PeriodRow(
        NamedParty who,
        @Nullable RecordLabel record,
        long records,
        Explanation why,
        List<RightPeriod> periods,
        long opened,
        long downloaded) {
    public List<Reason> reasons() {
        return why.grants().stream()
                .map(granted -> granted.grant().reason())
                .distinct()
                .sorted()
                .toList();
    }
}
