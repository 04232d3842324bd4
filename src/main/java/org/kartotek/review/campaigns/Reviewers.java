package org.kartotek.review.campaigns;

import java.util.List;
import java.util.function.Predicate;
import org.kartotek.access.Keyed;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.ReviewReach;
import org.kartotek.records.Viewer;

/**
 * Who decides on a share. Nobody reviews a share that reaches them, so it goes to the first tier that has someone else.
 */
public record Reviewers(Tier tier, List<Person> people) {
    public enum Tier implements Keyed {
        RESPONSIBLE,
        HEADS,
        FULL_WRITERS,
        AUDITORS
    }

    static Reviewers of(Organisation organisation, RecordFacts facts, Party sharedWith) {
        Predicate<Person> eligible = person -> !person.benefitsFrom(sharedWith)
                && RecordRules.decide(person, facts).right() == Right.FULL_WRITE;
        List<Person> responsible = organisation.members(facts.responsible()).stream()
                .filter(eligible)
                .toList();
        if (!responsible.isEmpty()) {
            return new Reviewers(Tier.RESPONSIBLE, responsible);
        }
        List<Person> heads =
                ReviewReach.nearestHeads(organisation, facts.unit(), head -> !head.benefitsFrom(sharedWith));
        if (!heads.isEmpty()) {
            return new Reviewers(Tier.HEADS, heads);
        }

        List<Person> writers = RecordRules.grants(facts).stream()
                .filter(grant -> grant.right() == Right.FULL_WRITE)
                .flatMap(grant -> organisation.members(grant.party()).stream())
                .distinct()
                .filter(eligible)
                .toList();
        if (!writers.isEmpty()) {
            return new Reviewers(Tier.FULL_WRITERS, writers);
        }
        return new Reviewers(
                Tier.AUDITORS,
                organisation
                        .users()
                        .map(user -> new ReviewReach(user, organisation))
                        .filter(reach -> reach.isAuditor() && reach.covers(facts))
                        .map(reach -> organisation.person(reach.user()))
                        .filter(person -> !person.benefitsFrom(sharedWith))
                        .toList());
    }

    /** After the deadline auditors and heads can step in, for a responsible who is away or does not answer. */
    static boolean include(Viewer viewer, RecordFacts facts, Party sharedWith, boolean overdue) {
        if (overdue && ReviewReach.of(viewer).covers(facts) && !viewer.person().benefitsFrom(sharedWith)) {
            return true;
        }
        return of(viewer.organisation(), facts, sharedWith).people().contains(viewer.person());
    }
}
