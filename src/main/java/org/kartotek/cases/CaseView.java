package org.kartotek.cases;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.CaseRules;
import org.kartotek.access.Party;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.Viewer;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.model.Status;
import org.kartotek.records.storage.StoredCase;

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
        @Nullable LocalDate deadline,
        List<Correspondent> correspondents,
        boolean mayEdit,
        boolean mayRestrict,
        String version) {

    public static CaseView of(StoredCase stored, Viewer viewer) {
        Organisation organisation = viewer.organisation();
        CaseDetails details = stored.details();
        boolean edits = CaseRules.edits(viewer.person(), stored.facts());
        return new CaseView(
                stored.id(),
                stored.number(),
                details.title(),
                details.status(),
                details.date(),
                organisation.named(details.responsible()),
                organisation.named(Party.unit(details.unit())),
                organisation.named(details.managers()),
                organisation.named(details.restriction().parties()),
                details.deadline(),
                details.correspondents(),
                edits,
                edits && CaseRules.maySetRestriction(viewer.person()),
                stored.version());
    }
}
