package org.kartotek.versions;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.Differences;
import org.kartotek.audit.ReadAction;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Precondition;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.documents.VersionNumber;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.RecordView;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.Body;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredRecord;

/** Lists, compares and restores the versions of a record document. With {@code isShown}, a call is logged as a
 * view of the record, as is a restore that changes nothing. */
@Stateless
public class TextVersionService {

    public record Comparison(TextVersion from, TextVersion to, List<TextComparison.Piece> pieces) {

        /** Whether the two differ, but not in a word. */
        public boolean isOnlyFormatting() {
            return !Objects.equals(from.body(), to.body())
                    && pieces.stream().allMatch(piece -> piece.mark() == TextComparison.Mark.SAME);
        }
    }

    /** Texts can be long, so a page may hold fewer versions than were asked for. */
    private static final int TEXTS_AT_ONCE = 50;

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordRepository repository;

    @Inject
    private RecordWriter writer;

    @Inject
    private TextHistory history;

    /** Newest first. */
    @Reads
    public Page<TextVersion> list(Caller caller, RecordId id, Paging paging, boolean isShown) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, id, Right.READ);
        Body current = repository.body(loaded.id());
        Paging shorter = new Paging(Math.min(paging.limit(), TEXTS_AT_ONCE), paging.offset(), paging.cursor());
        Page<TextHistory.Entry> page = Page.of(
                history.entries(loaded.record(), current),
                entry -> Paging.sortableKey(Integer.MAX_VALUE - entry.number()),
                shorter);
        logView(viewer, loaded, isShown);
        return page.mapItems(entries -> entries.stream()
                .map(entry -> version(viewer, loaded, entry, current))
                .toList());
    }

    /** Without {@code from}, a version is compared with the one before it, and the first with itself. */
    @Reads
    public Comparison compare(
            Caller caller, RecordId id, VersionNumber to, @Nullable VersionNumber from, boolean isShown) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, id, Right.READ);
        Body current = repository.body(loaded.id());
        List<TextHistory.Entry> entries = history.entries(loaded.record(), current);
        TextVersion later = version(viewer, loaded, require(entries, to), current);
        TextVersion earlier = version(
                viewer,
                loaded,
                require(entries, from == null ? VersionNumber.of(Math.max(1, later.number() - 1)) : from),
                current);
        List<TextComparison.Piece> pieces = TextComparison.of(
                requireKept(earlier).text(), requireKept(later).text());
        logView(viewer, loaded, isShown);
        return new Comparison(earlier, later, pieces);
    }

    /** The earlier text comes back as a new version, so none is lost. The precondition is about the record. */
    @Writes
    public RecordView restore(Caller caller, RecordId id, VersionNumber number, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireEditableDocuments(viewer, id);
        StoredRecord record = loaded.record();
        Body current = repository.body(loaded.id());
        TextVersion wanted = version(viewer, loaded, require(history.entries(record, current), number), current);
        precondition.check(record.version());
        Body body = requireKept(wanted);
        writer.revise(
                viewer.username(),
                Action.RECORD_EDITED,
                loaded,
                record.metadata(),
                record.access(),
                writer.replaceBody(record.id(), current, body));
        logView(viewer, loaded, body.equals(current));
        return new RecordView(RecordSummary.of(loaded, viewer), body);
    }

    private TextVersion version(Viewer viewer, LoadedRecord loaded, TextHistory.Entry entry, Body current) {
        return new TextVersion(
                entry.number(),
                viewer.organisation().named(Party.user(entry.by())),
                entry.at(),
                history.body(loaded.id(), entry, current).orElse(null));
    }

    private static TextHistory.Entry require(List<TextHistory.Entry> entries, VersionNumber number) {
        return entries.stream()
                .filter(entry -> VersionNumber.of(entry.number()).equals(number))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("version"));
    }

    private static Body requireKept(TextVersion version) {
        Body body = version.body();
        if (body == null) {
            throw Refusal.conflict("text_not_kept", version.number());
        }
        return body;
    }

    private void logView(Viewer viewer, LoadedRecord loaded, boolean isShown) {
        if (isShown) {
            guard.logView(viewer, loaded, ReadAction.RECORD_VIEWED, new Differences());
        }
    }
}
