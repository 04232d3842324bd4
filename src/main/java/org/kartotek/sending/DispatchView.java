package org.kartotek.sending;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.common.input.Precondition;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.Viewer;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.Correspondents;
import org.kartotek.records.storage.LoadedRecord;

/** A dispatch as one reader sees it, with what they may decide about it. */
public record DispatchView(
        long id,
        long recordId,
        Via via,
        DispatchStatus status,
        NamedParty by,
        Instant at,
        @Nullable Instant leftAt,
        List<Correspondent> addressees,
        List<SentFile> files,
        String sha256,
        @Nullable Long approvalId,
        @Nullable DispatchProblem problem,
        String serverAnswer,
        List<DispatchDecision> decisions,
        String version)
        implements Serializable {

    static DispatchView of(StoredDispatch row, LoadedRecord loaded, Viewer viewer) {
        boolean mayDecide = loaded.rightOf(viewer.person()) == Right.FULL_WRITE;
        return new DispatchView(
                row.id,
                row.recordId,
                row.via,
                row.status,
                viewer.organisation().named(Party.user(row.madeBy)),
                Instant.ofEpochMilli(row.madeAt),
                row.leftAt == null ? null : Instant.ofEpochMilli(row.leftAt),
                Correspondents.read(row.recipients),
                row.sentFiles(),
                row.sha256,
                row.approvalId,
                row.problem,
                row.serverAnswer,
                mayDecide ? row.status.decisions() : List.of(),
                Precondition.versionOf(row.id, row.status, row.queuedAt));
    }
}
