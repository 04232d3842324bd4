package org.kartotek.tracking;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.kartotek.organisation.NamedParty;

/**
 * Something that is not done yet, on a record or a case.
 *
 * @param id the case's if the kind is {@link WorkKind#CASE}, and otherwise the record's
 * @param with who has asked, or who is waited for
 */
public record WorkItem(
        WorkKind kind,
        long id,
        String title,
        @Nullable NamedParty with,
        @Nullable LocalDate deadline,
        boolean overdue) {

    public boolean isCase() {
        return kind == WorkKind.CASE;
    }
}
