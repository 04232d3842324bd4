package org.kartotek.review;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.kartotek.access.Decision;
import org.kartotek.access.Person;
import org.kartotek.access.Reason;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.accessindex.AccessSnapshot;
import org.kartotek.accessindex.IndexMismatch;
import org.kartotek.common.Messages;
import org.kartotek.common.input.Parameters;
import org.kartotek.settings.Setting;

/** Narrows a report to exactly one right, or to access that has a certain reason among others. */
public record ReportFilter(Optional<Right> right, Optional<Reason> reason) {
    public static ReportFilter of(Parameters parameters) {
        return new ReportFilter(
                parameters.choice("right", Setting.RIGHTS), parameters.choice("reason", List.of(Reason.values())));
    }

    boolean matches(Decision decision) {
        if (!decision.canRead() || (right.isPresent() && right.get() != decision.right())) {
            return false;
        }
        return reason.isEmpty() || decision.grants().stream().anyMatch(grant -> grant.reason() == reason.get());
    }

    /** The records for which {@link #matches} holds, according to the index. */
    BitSet select(AccessSnapshot records, Person person) {
        BitSet ids = right.map(wanted -> records.rights(List.of(person)).exactly(wanted))
                .orElseGet(() -> records.readable(person));
        reason.ifPresent(wanted -> ids.and(records.granted(person, wanted)));
        return ids;
    }

    /**
     * Decides a record that {@link #select} found. If the two disagree it fails, rather than show or silently drop the
     * row.
     */
    Decision verify(Person person, RecordFacts facts) {
        Decision decision = RecordRules.decide(person, facts);
        if (!matches(decision)) {
            throw new IndexMismatch();
        }
        return decision;
    }

    boolean isSet() {
        return right.isPresent() || reason.isPresent();
    }

    String describe(String scope) {
        List<String> sentences = new ArrayList<>(List.of(scope));
        right.ifPresent(only -> sentences.add(Messages.text("report.only", only)));
        reason.ifPresent(only -> sentences.add(Messages.text("report.only", only)));
        return String.join(" ", sentences);
    }
}
