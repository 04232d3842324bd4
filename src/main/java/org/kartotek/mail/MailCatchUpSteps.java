package org.kartotek.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.input.Command;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.NewCorrespondent;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.store.Sql;

/** The transactions of a {@link MailCatchUp}. */
@ApplicationScoped
public class MailCatchUpSteps {

    static final int RECORDS_AT_A_TIME = 2_000;

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordRepository repository;

    @Inject
    private RecordWriter writer;

    @Inject
    private OriginalMails originals;

    @Inject
    private ChangeLog log;

    @Inject
    private Sql sql;

    @Reads
    @Transactional
    long lastRecord() {
        return log.lastNumber("record");
    }

    /** The originals of the next records that have never had a correspondent, by the records' ids. */
    @Reads
    @Transactional
    Map<Long, Path> findMails(Caller caller, long after) {
        User administrator = guard.viewer(caller).user();
        List<Long> ids = new ArrayList<>();
        sql.forEachRow(
                "SELECT id FROM record --DERBY-PROPERTIES constraint=record_id\n WHERE id > ? AND id <= ? AND record_type = 'INBOUND' AND correspondents IS NULL",
                List.of(after, after + RECORDS_AT_A_TIME),
                row -> ids.add(row.getLong(1)));
        Map<Long, Path> mails = new TreeMap<>();
        for (StoredRecord record : repository.records(ids)) {
            if (administrator.reaches(record.authority())) {
                originals.find(record).ifPresent(file -> mails.put(record.id(), file));
            }
        }
        return mails;
    }

    /** Returns false if someone has given the record correspondents meanwhile. */
    @Writes
    @Transactional
    boolean fillIn(Caller caller, RecordId id, List<Correspondent> found) {
        guard.viewer(caller).user().require(Role.ADMINISTRATOR);
        LoadedRecord loaded = repository.find(id).orElseThrow();
        StoredRecord record = loaded.record();
        if (record.hasHadCorrespondents()) {
            return false;
        }
        RecordMetadata metadata = record.metadata()
                .with(Command.empty(RecordChange.class).with(RecordChange::correspondents, NewCorrespondent.of(found)));
        writer.revise(Change.INSTALLATION, Action.RECORD_EDITED, loaded, metadata, record.access(), new Differences());
        return true;
    }
}
