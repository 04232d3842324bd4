package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.kartotek.access.Right;
import org.kartotek.common.input.Edit;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.history.HistoryService;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.mail.EmailService;
import org.kartotek.records.CaseLink;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.RecordView;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.recovery.BinService;
import org.kartotek.recovery.RecoveryService;
import org.kartotek.search.Criteria;
import org.kartotek.search.ExportedRecord;
import org.kartotek.search.SearchService;

@Path("records")
@RequestScoped
public class RecordResource extends ApiResource {
    @Context
    private HttpServletRequest request;

    @Inject
    private BinService bin;

    @Inject
    private EmailService emails;

    @Inject
    private RecordService records;

    @Inject
    private SearchService search;

    @Inject
    private HistoryService history;

    @Inject
    private RecoveryService recovery;

    @GET
    @Takes(paging = true, recordFilter = true, value = "sort")
    public Response all() {
        if (parameter("format") != null) {
            return list(
                    paging -> search.inFull(caller(), new Criteria(parameters().values()), paging),
                    Shape.of(RecordResource::exported, ImportKind.RECORDS.exportColumns()));
        }
        PagedSource<SearchService.RecordHit> source =
                paging -> search.hits(caller(), new Criteria(parameters().values()), paging);
        return list(
                source,
                Shape.of(
                        hit -> json(hit.record())
                                .put(
                                        "snippet",
                                        hit.snippet().pieces().stream()
                                                .map(piece -> new Wire()
                                                        .put("text", piece.text())
                                                        .put("match", piece.match()))
                                                .toList()),
                        "id title"));
    }

    @POST
    @Takes(preview = true)
    public Response create(InputStream body) throws IOException {
        return write(
                body,
                edit -> records.create(caller(), edit),
                created -> json(created).created("records/" + created.summary().id()));
    }

    @GET
    @Path("{id}")
    public Response get(@PathParam("id") RecordId id) {
        Wire record = isHead() ? json(records.summary(caller(), id)) : json(records.get(caller(), id));
        return record.ok();
    }

    @PATCH
    @Path("{id}")
    @Takes(preview = true)
    public Response patch(@PathParam("id") RecordId id, InputStream body) throws IOException {
        return write(
                body,
                edit -> records.editAndGet(caller(), id, edit, expected()),
                saved -> saved.map(RecordResource::json)
                        .orElseGet(() -> new Wire().put("id", id).put("myRight", Right.NONE))
                        .ok());
    }

    @GET
    @Path("{id}/history")
    @Takes(paging = true)
    public Response history(@PathParam("id") RecordId id) {
        return list(
                PagedSource.inOrder(history.of(caller(), id).reversed()),
                Shape.of(
                        event -> new Wire()
                                .put("at", event.at())
                                .user("by", event.by())
                                .put("action", event.action())
                                .put("text", event.text()),
                        "at by action text"));
    }

    @DELETE
    @Path("{id}")
    @Takes(preview = true)
    public Response delete(@PathParam("id") RecordId id) {
        return write(() -> bin.delete(caller(), id, expected()));
    }

    @POST
    @Path("from-email")
    public Response fromEmail() throws IOException {
        FilePart file = FilePart.of(request);
        RecordView created = emails.receive(caller(), file.name(), file.content());
        return json(created).created("records/" + created.summary().id());
    }

    @POST
    @Path("{id}/recovery")
    @Takes(preview = true)
    public Response recover(@PathParam("id") RecordId id, InputStream body) throws IOException {
        Edit edit = edit(body);
        return write(() -> recovery.recover(caller(), id, edit, expected()));
    }

    private static Wire exported(ExportedRecord record) {
        CaseLink onCase = record.summary().onCase();
        return json(record.summary())
                .put("caseNumber", onCase == null ? null : onCase.number())
                .put("participants", record.participants())
                .put("text", record.text());
    }

    private static Wire json(RecordView view) {
        return json(view.summary())
                .put("text", view.body().text())
                .put("html", view.body().html());
    }

    private static Wire json(RecordSummary record) {
        RecordMetadata metadata = record.metadata();
        CaseLink onCase = record.onCase();
        return new Wire()
                .id("id", record.id())
                .put("number", record.number())
                .put("title", metadata.title())
                .put("type", metadata.type())
                .put("status", metadata.status())
                .put("date", metadata.date())
                .put("deadline", metadata.deadline())
                .put("keywords", metadata.keywords())
                .put("level", record.level())
                .put("responsible", record.responsible())
                .put("unit", record.unit().party().key())
                .put("restriction", record.restriction())
                .id("case", onCase == null ? null : onCase.id())
                .put("inheritCaseRestriction", record.inheritCaseRestriction())
                .put("restricted", record.restricted())
                .put("sharedWith", record.sharedWith())
                .put("myRight", record.myRight())
                .put("externalId", record.externalId())
                .put("createdAt", record.createdAt())
                .version(record.version());
    }
}
