package org.kartotek.approvals;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;

/** Who may decide which step, as pure functions. */
public final class ApprovalRules {

    /** {@code decidedBy} is a username, or null if the step is undecided. */
    public record Step(Party party, @Nullable String decidedBy) {}

    public enum Standing {
        MAY_DECIDE,
        MAY_DECIDE_AS_DEPUTY,
        ASKED_FOR_IT,
        NOT_ASKED,
        DECIDED_ANOTHER,
        OUT_OF_TURN;

        public boolean mayDecide() {
            return this == MAY_DECIDE || this == MAY_DECIDE_AS_DEPUTY;
        }
    }

    private ApprovalRules() {}

    /** What a reader of the record may do about the first undecided step. */
    public static Standing standing(
            Person reader, RecordFacts record, ApprovalStatus status, String askedBy, List<Step> steps) {
        if (reader.username().equals(askedBy)) {
            return Standing.ASKED_FOR_IT;
        }
        if (steps.stream().noneMatch(step -> reaches(step.party(), reader, record))) {
            return Standing.NOT_ASKED;
        }
        Step next = steps.stream()
                .filter(step -> step.decidedBy() == null)
                .findFirst()
                .orElse(null);
        if (status != ApprovalStatus.PENDING || next == null || !reaches(next.party(), reader, record)) {
            return Standing.OUT_OF_TURN;
        }
        if (steps.stream().anyMatch(step -> reader.username().equals(step.decidedBy()))) {
            return Standing.DECIDED_ANOTHER;
        }
        return reader.isIn(next.party()) ? Standing.MAY_DECIDE : Standing.MAY_DECIDE_AS_DEPUTY;
    }

    /** The place of the first step that cannot have a decider of its own, given who could decide each. */
    public static OptionalInt firstWithoutDecider(List<List<String>> candidates) {
        Map<String, Integer> stepByDecider = new HashMap<>();
        return IntStream.range(0, candidates.size())
                .filter(step -> !assign(step, candidates, stepByDecider, new HashSet<>()))
                .findFirst();
    }

    /** As with any grant, a deputy stands in for a user who is named, and only where that user passes the gates. */
    private static boolean reaches(Party party, Person reader, RecordFacts record) {
        return reader.isIn(party)
                || reader.principals().stream()
                        .anyMatch(principal -> principal.party().equals(party)
                                && RecordRules.gates(principal, record).isEmpty());
    }

    /** Takes a free candidate, or one whose own step can be given to someone else. */
    private static boolean assign(
            int step, List<List<String>> candidates, Map<String, Integer> stepByDecider, Set<String> tried) {
        for (String candidate : candidates.get(step)) {
            Integer taken = stepByDecider.get(candidate);
            if (tried.add(candidate) && (taken == null || assign(taken, candidates, stepByDecider, tried))) {
                stepByDecider.put(candidate, step);
                return true;
            }
        }
        return false;
    }
}
