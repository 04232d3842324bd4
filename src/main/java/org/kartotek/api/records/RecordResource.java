package org.kartotek.api.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Column;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.Inline;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.MayWait;
import org.kartotek.api.route.Previewable;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.documents.DocumentId;
import org.kartotek.history.HistoryService;
import org.kartotek.records.CaseLink;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordView;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.CorrespondentCells;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.recovery.BinService;
import org.kartotek.recovery.Recovery;
import org.kartotek.recovery.RecoveryService;
import org.kartotek.search.Criteria;
import org.kartotek.search.ExportedRecord;
import org.kartotek.search.SearchService;
import org.kartotek.search.Snippet;

@Path("records")
@ApplicationScoped
public class RecordResource extends ApiResource {
    public record FullRecordJson(@Inline RecordSummaryJson summary, String text, String html) {
        public static FullRecordJson of(RecordView view) {
            return new FullRecordJson(
                    RecordSummaryJson.whole(view.summary()),
                    view.body().text(),
                    view.body().html());
        }
    }

    /** The whole record, or only its id and no right if the change has ended the caller's access. */
    public record ChangedRecordJson(
            @Inline @Nullable FullRecordJson readable,
            @Inline @Nullable LostRecordJson lost) {}

    public record LostRecordJson(RecordId id, Right myRight) {}

    public record RecordHitJson(
            @Inline RecordSummaryJson summary,
            List<SnippetPieceJson> snippet,
            @Nullable FoundInJson foundIn) {
        static RecordHitJson of(SearchService.RecordHit hit) {
            return new RecordHitJson(
                    RecordSummaryJson.of(hit.record()),
                    hit.snippet().pieces().stream()
                            .map(piece -> new SnippetPieceJson(piece.text(), piece.match()))
                            .toList(),
                    FoundInJson.of(hit.snippet()));
        }
    }

    public record SnippetPieceJson(String text, boolean match) {}

    /** Where a snippet is from, unless that is the record's own text or fields. */
    public record FoundInJson(
            boolean conversation,
            @Nullable DocumentId document,
            @Nullable String name,

            @Schema(description = "The file within the attachment, as in a ZIP") @Nullable
            String inside,

            @Nullable Integer page) {
        static @Nullable FoundInJson of(Snippet snippet) {
            Snippet.FilePlace file = snippet.file();
            if (file == null) {
                return snippet.inConversation() ? new FoundInJson(true, null, null, null, null) : null;
            }
            return new FoundInJson(
                    false,
                    DocumentId.of(file.document()),
                    file.name(),
                    Input.blankToNull(file.inside()),
                    file.page() == 0 ? null : file.page());
        }
    }

    /** A row of the export, which has what an import needs to make the record again. */
    public record RecordRow(
            @Inline RecordSummaryJson summary,
            @Column(after = "case") @Nullable String caseNumber,
            @Column(after = "inheritCaseRestriction") List<Party> participants,
            String text,
            String sender,
            String recipient,
            String copyTo) {
        static RecordRow of(ExportedRecord record) {
            CaseLink onCase = record.summary().onCase();
            List<Correspondent> correspondents = record.summary().metadata().correspondents();
            return new RecordRow(
                    RecordSummaryJson.of(record.summary()),
                    onCase == null ? null : onCase.number(),
                    record.participants(),
                    record.text(),
                    CorrespondentCells.write(correspondents, CorrespondentRole.SENDER),
                    CorrespondentCells.write(correspondents, CorrespondentRole.RECIPIENT),
                    CorrespondentCells.write(correspondents, CorrespondentRole.COPY));
        }
    }

    public record HistoryEventJson(Instant at, String by, String action, String text) {
        static HistoryEventJson of(HistoryService.Entry event) {
            return new HistoryEventJson(
                    event.at(), Keys.of(event.by()), event.action().key(), event.text());
        }
    }

    @Inject
    private BinService bin;

    @Inject
    private RecordService records;

    @Inject
    private SearchService search;

    @Inject
    private HistoryService history;

    @Inject
    private RecoveryService recovery;

    @GET
    @Operation(summary = "List and search readable records. Items have no text or html")
    @QueryParameters(value = "sort", recordFilter = true)
    public ListAnswer<RecordHitJson> listRecords() {
        if (parameter("format") != null) {
            return export(
                    paging -> search.recordsForExport(caller(), criteria(), paging), RecordRow.class, RecordRow::of);
        }
        return list(paging -> search.hits(caller(), criteria(), paging), RecordHitJson.class, RecordHitJson::of);
    }

    @POST
    @Operation(summary = "Create a record, with the caller as responsible. It needs a title")
    @Creates
    public Previewable<FullRecordJson> createRecord(RecordChange change) {
        return write(() -> records.create(caller(), change), RecordResource::created);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a record")
    public FullRecordJson getRecord(@PathParam("id") RecordId id) {
        return isHead()
                ? new FullRecordJson(RecordSummaryJson.of(records.summary(caller(), id)), "", "")
                : FullRecordJson.of(records.get(caller(), id));
    }

    @PATCH
    @Path("{id}")
    @Operation(summary = "Change a record. If that ends your own access, the answer holds only id and myRight")
    public Previewable<ChangedRecordJson> changeRecord(
            @PathParam("id") RecordId id, @BeanParam IfMatch ifMatch, RecordChange change) {
        return write(
                () -> records.editAndGet(caller(), id, change, ifMatch.precondition()),
                saved -> Answer.ok(
                        saved.isPresent()
                                ? new ChangedRecordJson(FullRecordJson.of(saved.get()), null)
                                : new ChangedRecordJson(null, new LostRecordJson(id, Right.NONE))));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Move a record that was never shared to the bin")
    public Previewable<Void> deleteRecord(@PathParam("id") RecordId id, @BeanParam IfMatch ifMatch) {
        return write(() -> bin.delete(caller(), id, ifMatch.precondition()));
    }

    @GET
    @Path("{id}/history")
    @Operation(summary = "What has happened to a record, oldest first")
    public ListAnswer<HistoryEventJson> listRecordHistory(@PathParam("id") RecordId id) {
        return list(
                PagedSource.inOrder(history.list(caller(), id).reversed()),
                HistoryEventJson.class,
                HistoryEventJson::of);
    }

    @POST
    @Path("{id}/recovery")
    @MayWait
    @Operation(summary = "Give a record that nobody can open a new responsible (administrators)")
    public Previewable<Void> recoverRecord(@PathParam("id") RecordId id, @BeanParam IfMatch ifMatch, Recovery request) {
        return write(() -> recovery.recover(caller(), id, request, ifMatch.precondition()));
    }

    private Criteria criteria() {
        return new Criteria(parameters().values());
    }

    private static Answer<FullRecordJson> created(RecordView record) {
        return Answer.created(
                FullRecordJson.of(record), "records/" + record.summary().id());
    }
}
