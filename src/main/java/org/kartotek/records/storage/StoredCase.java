package org.kartotek.records.storage;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.CaseFacts;
import org.kartotek.access.Party;
import org.kartotek.access.Restriction;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.records.correspondents.Correspondents;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.model.CaseEntry;
import org.kartotek.records.model.CaseUpdate;
import org.kartotek.records.model.Status;
import org.kartotek.store.PartyColumn;

/** A case as it is now. Earlier states of its access fields are {@link PastCase}s. */
@Entity
@Table(name = "case_file")
public class StoredCase {
    @Id
    private long id;

    private String authority;

    @Column(name = "case_number")
    private String number;

    private String title;

    @Enumerated(EnumType.STRING)
    private Status status;

    @Column(name = "case_date")
    private @Nullable LocalDate date;

    @Column(name = "unit_key")
    private String unit;

    private String responsible;
    private String managers;
    private String restriction;

    private @Nullable LocalDate deadline;

    private @Nullable String correspondents;

    @Column(name = "first_record_change")
    private @Nullable Long firstRecordChange;

    private long began;
    private long revision;

    @Column(name = "import_key")
    private @Nullable String importKey;

    @Column(name = "planned_unit")
    private @Nullable String plannedUnit;

    protected StoredCase() {}

    StoredCase(
            long id, String authority, String number, CaseDetails details, @Nullable String importKey, long sequence) {
        this.id = id;
        this.authority = authority;
        this.number = number;
        this.importKey = importKey;
        this.began = sequence;
        this.revision = 1;
        setDetails(details);
    }

    public long id() {
        return id;
    }

    public String number() {
        return number;
    }

    public String version() {
        return Long.toString(revision);
    }

    public long revision() {
        return revision;
    }

    /** For a case that a job stores beforehand. Its unit may be one that the job creates, so it is kept aside. */
    void setUnitAside() {
        plannedUnit = unit;
        unit = authority;
    }

    /** Dates a case that a job stored beforehand. */
    void beginWith(JobEffect effect) {
        unit = Objects.requireNonNull(plannedUnit);
        plannedUnit = null;
        began = effect.sequence();
    }

    /** If an access field changes, returns the former state for the caller to store. */
    Optional<PastCase> apply(CaseUpdate update, long sequence) {
        if (update.contents() == CaseUpdate.Contents.FILLED) {
            markAsHavingRecords(sequence);
        } else if (update.contents() == CaseUpdate.Contents.EMPTIED) {
            firstRecordChange = null;
        }
        CaseDetails details = update.details();
        return details == null ? Optional.empty() : revise(details, sequence);
    }

    public LogTarget target() {
        return new LogTarget(authority, null, id, null);
    }

    public CaseDetails details() {
        return new CaseDetails(
                title,
                status,
                date,
                Party.of(responsible),
                unit,
                PartyColumn.read(managers),
                new Restriction(PartyColumn.read(restriction)),
                deadline,
                Correspondents.read(correspondents));
    }

    public CaseFacts facts() {
        return new CaseFacts(
                authority,
                Party.of(responsible),
                PartyColumn.read(managers),
                new Restriction(PartyColumn.read(restriction)),
                firstRecordChange != null);
    }

    /** What a record on that case can inherit. */
    public static Restriction restrictionOf(@Nullable StoredCase onCase) {
        return onCase == null ? Restriction.NONE : onCase.facts().restriction();
    }

    void markAsHavingRecords(long sequence) {
        if (firstRecordChange == null) {
            firstRecordChange = sequence;
        }
    }

    /** If an access field changes, returns the former state for the caller to store. */
    Optional<PastCase> revise(CaseDetails details, long sequence) {
        PastCase past = new PastCase(id, responsible, managers, restriction, began, sequence);
        CaseFacts before = facts();
        revision++;
        setDetails(details);
        if (before.equals(facts())) {
            return Optional.empty();
        }
        began = sequence;
        return Optional.of(past);
    }

    private void setDetails(CaseDetails details) {
        title = details.title();
        status = details.status();
        date = details.date();
        deadline = details.deadline();
        correspondents = details.correspondents().isEmpty() ? null : Correspondents.write(details.correspondents());
        unit = details.unit();
        responsible = details.responsible().toString();
        managers = PartyColumn.write(details.managers());
        restriction = PartyColumn.write(details.restriction().parties());
    }

    public long began() {
        return began;
    }

    public CaseEntry entry() {
        return new CaseEntry(id, number, details(), facts());
    }
}
