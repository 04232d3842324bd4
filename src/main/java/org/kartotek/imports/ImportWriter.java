package org.kartotek.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.Restriction;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogTarget;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.LockOutCheck;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.model.Holder;
import org.kartotek.records.model.NewDocument;
import org.kartotek.records.model.NewRecord;
import org.kartotek.records.storage.CaseWriter;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.store.DocumentFiles;

/** Loads the cases and record keys that an import must know of, and stores its new records and cases in batches. */
@ApplicationScoped
public class ImportWriter {
    /** A case that imported records can join. */
    public record KnownCase(
            long id,
            String number,
            Holder holder,
            Restriction restriction,
            @Nullable String importKey) {}

    public record NewCase(
            @Nullable String number,
            CaseDetails details,
            @Nullable String importKey) {}

    public record RecordWithDocuments(NewRecord record, List<NewDocument> documents) {}

    @Inject
    private DocumentFiles documentFiles;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private RecordWriter records;

    @Inject
    private CaseWriter cases;

    @Inject
    private ChangeLog log;

    public List<KnownCase> cases(String authority) {
        return entities
                .createQuery("SELECT c FROM StoredCase c WHERE c.authority = :authority", StoredCase.class)
                .setParameter("authority", authority)
                .setHint("eclipselink.read-only", true)
                .getResultList()
                .stream()
                .map(stored -> {
                    CaseDetails details = stored.details();
                    return new KnownCase(
                            stored.id(),
                            stored.number(),
                            new Holder(details.responsible(), details.unit()),
                            details.restriction(),
                            stored.importKey());
                })
                .toList();
    }

    public Set<String> recordKeys(String authority) {
        return new HashSet<>(entities.createQuery(
                        "SELECT r.importKey FROM StoredRecord r WHERE r.authority = :authority AND r.importKey IS NOT NULL",
                        String.class)
                .setParameter("authority", authority)
                .getResultList());
    }

    public static void checkLockOut(Organisation organisation, RecordFacts facts) {
        if (!hasNoMembersYet(organisation, facts.responsible())) {
            LockOutCheck.checkResponsible(organisation, facts);
        }
    }

    public static void checkLockOut(Organisation organisation, CaseDetails details) {
        if (!hasNoMembersYet(organisation, details.responsible())) {
            LockOutCheck.checkResponsible(organisation, details);
        }
    }

    public void storeRecords(String actor, List<RecordWithDocuments> batch) {
        List<Long> ids = records.create(
                actor,
                Action.RECORD_IMPORTED,
                batch.stream().map(RecordWithDocuments::record).toList());
        List<DocumentFiles.Staged> bytes = new ArrayList<>();
        for (int at = 0; at < batch.size(); at++) {
            NewRecord record = batch.get(at).record();
            for (NewDocument document : batch.get(at).documents()) {
                records.attach(
                        actor,
                        new LogTarget(
                                record.authority(), ids.get(at), record.access().caseId(), null),
                        document.name(),
                        document.bytes());
                bytes.add(document.bytes());
            }
        }
        if (!bytes.isEmpty()) {
            documentFiles.storeAtCommit(bytes);
            log.change().flush();
        }
    }

    public void storeCases(String actor, String authority, List<NewCase> batch, Predicate<String> numberTaken) {
        for (NewCase source : batch) {
            cases.create(
                    actor,
                    Action.CASE_IMPORTED,
                    authority,
                    source.number() != null ? source.number() : cases.nextNumber(authority, numberTaken),
                    source.details(),
                    source.importKey());
        }
        log.change().flush();
    }

    /** A unit or set with no members is let through, since records are often imported before the users are. */
    private static boolean hasNoMembersYet(Organisation organisation, Party responsible) {
        return !responsible.isUser() && organisation.members(responsible).isEmpty();
    }
}
