package org.kartotek.records;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.CaseRules;
import org.kartotek.access.Party;
import org.kartotek.organisation.Directory;
import org.kartotek.organisation.NamedParty;

/** A case as one user who can open it sees it. */
public record CaseView(
        long id,
        String number,
        String title,
        Status status,
        @Nullable LocalDate date,
        NamedParty responsible,
        NamedParty unit,
        List<NamedParty> managers,
        List<NamedParty> restriction,
        boolean mayEdit,
        boolean mayRestrict,
        String version) {

    static CaseView of(StoredCase stored, Viewer viewer) {
        Directory directory = viewer.directory();
        CaseDetails details = stored.details();
        boolean edits = CaseRules.edits(viewer.person(), stored.facts());
        return new CaseView(
                stored.id(),
                stored.number(),
                details.title(),
                details.status(),
                details.date(),
                directory.named(details.responsible()),
                directory.named(Party.unit(details.unit())),
                directory.named(details.managers()),
                directory.named(details.restriction().parties()),
                edits,
                edits && CaseRules.maySetRestriction(viewer.person()),
                stored.version());
    }
}
