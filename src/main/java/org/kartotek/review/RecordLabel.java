package org.kartotek.review;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.access.RecordFacts;
import org.kartotek.history.AccessHistory;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.ReviewReach;
import org.kartotek.records.Viewer;

/** A record as a review shows it. The title is null unless the viewer can read the record now. It is {@code inReach} if they are its auditor or head. */
public record RecordLabel(
        long id,
        @Nullable String title,
        Level level,
        NamedParty responsible,
        NamedParty unit,
        List<NamedParty> restriction,
        List<NamedParty> caseRestriction,
        boolean inReach) {

    /** For a list outside the reviews. */
    public RecordLabel(
            long id,
            String title,
            Level level,
            NamedParty responsible,
            NamedParty unit,
            List<NamedParty> restriction,
            List<NamedParty> caseRestriction) {
        this(id, title, level, responsible, unit, restriction, caseRestriction, false);
    }

    public static RecordLabel of(Viewer viewer, AccessHistory history) {
        return of(viewer, history, history.facts());
    }

    public static RecordLabel of(Viewer viewer, AccessHistory history, RecordFacts facts) {
        Organisation organisation = viewer.organisation();
        return new RecordLabel(
                history.id(),
                history.titleFor(viewer.person()).orElse(null),
                facts.level(),
                organisation.named(facts.responsible()),
                organisation.named(Party.unit(facts.unit())),
                organisation.named(facts.restriction().parties()),
                organisation.named(facts.inherited().parties()),
                ReviewReach.of(viewer).covers(history.facts()));
    }

    public boolean restricted() {
        return !restriction.isEmpty() || !caseRestriction.isEmpty();
    }
}
