package org.kartotek.records.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.Reason;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.records.events.LetterChanged;
import org.kartotek.records.events.ShareWithdrawn;
import org.kartotek.records.filetext.FileStored;
import org.kartotek.records.model.Body;
import org.kartotek.records.model.NewRecord;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.texts.PastBodies;
import org.kartotek.store.DocumentFiles;

/** Stores changes to records, each with its log entry. The caller has checked access and input. */
@ApplicationScoped
public class RecordWriter {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Event<RecordEvent> events;

    @Inject
    private Event<FileStored> storedFiles;

    @Inject
    private ChangeLog log;

    @Inject
    private RecordRepository repository;

    @Inject
    private PastBodies pastBodies;

    @Inject
    private Event<LetterChanged> changedLetters;

    @Inject
    private Event<ShareWithdrawn> withdrawnShares;

    @Inject
    private ShareEndWriter ends;

    public List<Long> create(String actor, Action action, List<NewRecord> sources) {
        Change change = log.change();
        Map<Long, StoredCase> cases = repository.cases(sources.stream()
                .flatMap(source -> Stream.ofNullable(source.access().caseId()))
                .collect(Collectors.toSet()));
        List<Long> ids = new ArrayList<>();
        List<Object> dependants = new ArrayList<>();
        for (NewRecord source : sources) {
            long id = change.nextNumber("record");
            Long caseId = source.access().caseId();
            Differences differences = created(source.metadata(), source.access(), source.participants());
            long sequence = change.log(actor, action, new LogTarget(source.authority(), id, caseId, null), differences);
            entities.persist(new StoredRecord(id, source, change.at(), sequence));
            if (caseId != null) {
                Objects.requireNonNull(cases.get(caseId)).markAsHavingRecords(sequence);
            }
            dependants.addAll(dependants(id, source, () -> origin(actor), sequence));
            ids.add(id);
        }
        // Their foreign keys need the records to be there first.
        entities.flush();
        dependants.forEach(entities::persist);
        change.flush();
        return ids;
    }

    /** Stores the attachment's row. The caller must keep the staged bytes. */
    public StoredAttachment attach(String actor, LogTarget record, String name, DocumentFiles.Staged bytes) {
        Change change = log.change();
        StoredAttachment attachment =
                new StoredAttachment(change.nextNumber("attachment"), Objects.requireNonNull(record.recordId()), 0);
        attachment.setContent(name, bytes.size(), bytes.sha256());
        attachment.beginVersion(actor, change.at());
        attachment.began = change.log(actor, Action.DOCUMENT_ADDED, record, attachment.added());
        entities.persist(attachment);
        storedFiles.fire(new FileStored(attachment.id(), name, bytes.sha256()));
        return attachment;
    }

    /** Tells an approval that what it is about has changed. Its steps are shares, so other records are spared the question. */
    public void noteLetterChanged(String actor, LoadedRecord loaded) {
        if (loaded.hasApprovalSteps()) {
            changedLetters.fire(new LetterChanged(loaded.id(), actor));
        }
    }

    public void changeAccess(String actor, Action action, LoadedRecord loaded, RecordAccess access) {
        revise(actor, action, loaded, loaded.record().metadata(), access, new Differences());
    }

    /** Does nothing if nothing differs. */
    public void revise(
            String actor,
            Action action,
            LoadedRecord loaded,
            RecordMetadata metadata,
            RecordAccess access,
            Differences more) {
        StoredRecord record = loaded.record();
        RecordAccess before = record.access();
        Differences differences = access.differencesFrom(before, metadata.differencesFrom(record.metadata(), more));
        if (differences.isEmpty()) {
            return;
        }
        Long caseId = access.caseId();
        long sequence = log.change()
                .log(actor, action, new LogTarget(record.authority(), record.id(), caseId, null), differences);
        RecordMetadata old = record.metadata();
        record.revise(metadata, access, sequence).ifPresent(entities::persist);
        if (differences.has("text")
                || !old.title().equals(metadata.title())
                || !old.addressees().equals(metadata.addressees())) {
            noteLetterChanged(actor, loaded);
        }
        // A change to a record in the bin must not undo the recovery of its case.
        if (caseId != null && !access.binned()) {
            entities.find(StoredCase.class, caseId).markAsHavingRecords(sequence);
        }
        Party former = before.responsible();
        if (!former.equals(access.responsible())) {
            events.fire(new RecordEvent(RecordEvent.Kind.ALLOCATED, record.id(), access.responsible(), actor, null));
            keepReadRight(actor, loaded, former, sequence);
        }
        entities.flush();
    }

    /** The log notes that the text changed, by its hash. The earlier text is kept under that hash. */
    public Differences replaceBody(long recordId, Body before, Body after) {
        if (after.equals(before)) {
            return new Differences();
        }
        entities.merge(new StoredBody(recordId, after));
        if (!before.equals(Body.EMPTY)) {
            pastBodies.keep(recordId, before);
        }
        return new Differences().add("text", before.hash(), after.hash());
    }

    public StoredGrant share(
            String actor,
            StoredRecord record,
            Channel channel,
            Party party,
            Right right,
            String message,
            @Nullable Instant until) {
        Grant.Origin origin = origin(actor);
        long sequence = log.change()
                .log(
                        actor,
                        Action.SHARED,
                        record.target().about(party),
                        new Differences()
                                .set("share", origin.id())
                                .set("channel", channel)
                                .set("right", right)
                                .set("until", until));
        StoredGrant share = new StoredGrant(record.id(), channel.reason(), party, right, origin, message, sequence);
        share.setUntil(until);
        entities.persist(share);
        entities.flush();
        ends.schedule(share);
        // A step of an approval is announced when its turn comes.
        if (channel != Channel.APPROVAL) {
            events.fire(new RecordEvent(RecordEvent.Kind.SHARED, record.id(), party, actor, origin.id()));
        }
        return share;
    }

    public void withdraw(String actor, StoredRecord record, StoredGrant share) {
        share.withdraw(logShare(actor, Action.SHARE_WITHDRAWN, record, share, Right.NONE));
        ends.unschedule(share);
        withdrawnShares.fire(new ShareWithdrawn(
                record.id(), share.origin().id(), share.grant().reason(), actor));
    }

    public void changeRight(String actor, StoredRecord record, StoredGrant share, Right right) {
        if (right != share.grant().right()) {
            entities.persist(share.changeRight(right, logShare(actor, Action.SHARE_CHANGED, record, share, right)));
        }
    }

    /** What the log says of a new record. */
    static Differences created(RecordMetadata metadata, RecordAccess access, List<Party> participants) {
        return access.differencesFrom(null, new Differences().set("title", metadata.title()))
                .set("participants", participants);
    }

    /** The rows that refer to a new record: its text and its participants. */
    static List<Object> dependants(long id, NewRecord source, Supplier<Grant.Origin> origins, long began) {
        List<Object> rows = new ArrayList<>();
        if (!source.body().equals(Body.EMPTY)) {
            rows.add(new StoredBody(id, source.body()));
        }
        for (Party party : source.participants()) {
            rows.add(new StoredGrant(id, Reason.PARTICIPANT, party, Right.READ, origins.get(), "", began));
        }
        return rows;
    }

    private void keepReadRight(String actor, LoadedRecord loaded, Party former, long sequence) {
        if (loaded.grants().stream().noneMatch(grant -> grant.isOfFormerResponsible(former))) {
            entities.persist(StoredGrant.ofFormerResponsible(loaded.id(), former, origin(actor), sequence));
        }
    }

    private long logShare(String actor, Action action, StoredRecord record, StoredGrant share, Right after) {
        Differences differences =
                ShareEndWriter.about(share).add("right", share.grant().right(), after);
        return log.change().log(actor, action, ShareEndWriter.target(record, share), differences);
    }

    Grant.Origin origin(String actor) {
        return new Grant.Origin(
                log.change().nextNumber("grant"), actor, log.change().at());
    }
}
