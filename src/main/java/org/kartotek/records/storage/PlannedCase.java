package org.kartotek.records.storage;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Restriction;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.model.CaseUpdate;
import org.kartotek.records.model.Status;
import org.kartotek.store.PartyColumn;

/** A long job's {@link CaseUpdate}. The row is deleted when the case's own row has been changed. */
@Entity
@Table(name = "planned_case")
public class PlannedCase {
    @Id
    long id;

    private long revision;

    @Enumerated(EnumType.STRING)
    private @Nullable Status status;

    private String responsible = "";

    @Column(name = "unit_key")
    private String unit = "";

    private String restriction = "";

    @Enumerated(EnumType.STRING)
    private CaseUpdate.Contents contents = CaseUpdate.Contents.SAME;

    @Column(name = "recovery_reason")
    private @Nullable String recoveryReason;

    long began;

    protected PlannedCase() {}

    PlannedCase(long id, CaseUpdate update, long mark) {
        this.id = id;
        this.began = mark;
        revision = update.revision();
        contents = update.contents();
        recoveryReason = update.recoveryReason();
        CaseDetails details = update.details();
        if (details != null) {
            status = details.status();
            responsible = details.responsible().toString();
            unit = details.unit();
            restriction = PartyColumn.write(details.restriction().parties());
        }
    }

    /** The details are left out if the case has them already. */
    CaseUpdate updateOf(StoredCase stored) {
        CaseDetails now = stored.details();
        CaseDetails details = status == null || stored.revision() != revision
                ? null
                : new CaseDetails(
                        now.title(),
                        status,
                        now.date(),
                        Party.of(responsible),
                        unit,
                        now.managers(),
                        new Restriction(PartyColumn.read(restriction)),
                        now.deadline(),
                        now.correspondents());
        return new CaseUpdate(revision, details, contents, recoveryReason);
    }
}
