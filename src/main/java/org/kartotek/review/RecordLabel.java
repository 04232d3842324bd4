package org.kartotek.review;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.access.RecordFacts;
import org.kartotek.organisation.Directory;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.Dossier;
import org.kartotek.records.Viewer;

/** A record as a review shows it. The title is null unless the viewer can read the record now. */
public record RecordLabel(
        long id,
        @Nullable String title,
        Level level,
        NamedParty responsible,
        NamedParty unit,
        List<NamedParty> restriction,
        List<NamedParty> caseRestriction) {
    public static RecordLabel of(Viewer viewer, Dossier dossier) {
        return of(viewer, dossier, dossier.facts());
    }

    public static RecordLabel of(Viewer viewer, Dossier dossier, RecordFacts facts) {
        Directory directory = viewer.directory();
        return new RecordLabel(
                dossier.id(),
                dossier.titleFor(viewer.person()).orElse(null),
                facts.level(),
                directory.named(facts.responsible()),
                directory.named(Party.unit(facts.unit())),
                directory.named(facts.restriction().parties()),
                directory.named(facts.inherited().parties()));
    }

    public boolean restricted() {
        return !restriction.isEmpty() || !caseRestriction.isEmpty();
    }
}
