package org.kartotek.history;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogEntry;
import org.kartotek.audit.Reads;
import org.kartotek.common.Caller;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.RecordId;

/** Puts a record's entries in the change log into words for its readers. */
@Stateless
public class HistoryService {
    public record Entry(NamedParty by, Instant at, Action action, String text) {}

    @Inject
    private AccessGuard guard;

    @Inject
    private ChangeLog log;

    /** Newest first. */
    @Reads
    public List<Entry> list(Caller caller, RecordId recordId) {
        Viewer viewer = guard.viewer(caller);
        Organisation organisation = viewer.organisation();
        List<Entry> events = new ArrayList<>();
        long id = guard.requireRecord(viewer, recordId, Right.READ).id();
        for (LogEntry entry : log.entriesOfRecord(id)) {
            HistoryWording.of(organisation, entry)
                    .ifPresent(text -> events.add(new Entry(
                            organisation.named(Party.user(entry.actor())), entry.at(), entry.action(), text)));
        }
        return events;
    }
}
