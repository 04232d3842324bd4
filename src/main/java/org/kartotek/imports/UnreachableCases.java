package org.kartotek.imports;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kartotek.access.CaseFacts;
import org.kartotek.access.CaseRules;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.model.CaseDetails;

/** Counts the cases of an import that nobody could open. Only the file's records are considered, since the importer may not know of a case's other records. */
final class UnreachableCases {
    private record Question(CaseFacts onCase, RecordFacts record) {}

    private final Organisation organisation;
    private final String authority;
    private final Map<Question, Boolean> answers = new HashMap<>();
    private final Map<Long, Boolean> reachedByRecords = new HashMap<>();
    private long newCases;

    UnreachableCases(Organisation organisation, String authority) {
        this.organisation = organisation;
        this.authority = authority;
    }

    void addCase(CaseDetails details) {
        CaseFacts facts =
                new CaseFacts(authority, details.responsible(), details.managers(), details.restriction(), false);
        if (candidates(details.responsible()).noneMatch(person -> CaseRules.opens(person, facts, () -> false))) {
            newCases++;
        }
    }

    void addRecord(KnownCase onCase, RecordFacts record) {
        if (!reachedByRecords.getOrDefault(onCase.id(), false)) {
            CaseFacts facts =
                    new CaseFacts(authority, onCase.holder().responsible(), List.of(), onCase.restriction(), true);
            reachedByRecords.put(
                    onCase.id(), answers.computeIfAbsent(new Question(facts, record), this::canAnyoneOpen));
        }
    }

    long count() {
        return newCases
                + reachedByRecords.values().stream().filter(reached -> !reached).count();
    }

    private boolean canAnyoneOpen(Question question) {
        return candidates(question.record().responsible())
                .anyMatch(person -> CaseRules.opens(
                        person,
                        question.onCase(),
                        () -> RecordRules.decide(person, question.record()).canRead()));
    }

    /** Everyone in the authority, with the likeliest first. */
    private Stream<Person> candidates(Party responsible) {
        return Stream.concat(
                organisation.members(responsible).stream(), organisation.members(Party.authority(authority)).stream());
    }
}
