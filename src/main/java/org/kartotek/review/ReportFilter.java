package org.kartotek.review;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        return decision.canRead()
                && right.orElse(decision.right()) == decision.right()
                && reason.map(wanted -> decision.grants().stream().anyMatch(grant -> grant.reason() == wanted))
                        .orElse(true);
    }

    /** The same question, put to the index. */
    BitSet select(AccessSnapshot records, Person person) {
        BitSet ids = right.map(wanted -> records.rights(List.of(person)).exactly(wanted))
                .orElseGet(() -> records.readable(person));
        reason.ifPresent(wanted -> ids.and(records.granted(person, wanted)));
        return ids;
    }

    /** Fails, rather than show or silently drop a row, if the index and the decision disagree. */
    Decision checked(Person person, RecordFacts facts) {
        Decision decision = RecordRules.decide(person, facts);
        if (!matches(decision)) {
            throw new IndexMismatch();
        }
        return decision;
    }

    boolean narrows() {
        return right.isPresent() || reason.isPresent();
    }

    String describe(String scope) {
        return Stream.concat(
                        Stream.of(scope),
                        Stream.concat(right.stream(), reason.stream())
                                .map(value -> Messages.text("report.only", value)))
                .collect(Collectors.joining(" "));
    }
}
