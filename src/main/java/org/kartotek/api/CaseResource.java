package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.kartotek.cases.CaseService;
import org.kartotek.cases.CaseView;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Edit;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.exports.CaseZipExport;
import org.kartotek.http.Downloads;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.records.model.CaseId;
import org.kartotek.recovery.RecoveryService;
import org.kartotek.review.CaseReports;
import org.kartotek.review.TrailService;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;

@Path("cases")
@RequestScoped
public class CaseResource extends ApiResource {
    @Inject
    private CaseZipExport archive;

    @Inject
    private TrailService trail;

    @Inject
    private CaseService cases;

    @Inject
    private SearchService search;

    @Inject
    private CaseReports reports;

    @Inject
    private RecoveryService recovery;

    @GET
    @Takes(paging = true, caseFilter = true)
    public Response all() {
        PagedSource<SearchService.CaseHit> source =
                paging -> search.cases(caller(), new Criteria(parameters().values()), paging);
        return list(source, Shape.of(CaseResource::json, ImportKind.CASES.exportColumns()));
    }

    @POST
    @Takes(preview = true)
    public Response create(InputStream body) throws IOException {
        return write(
                body,
                edit -> cases.create(caller(), edit),
                created -> json(created).created("cases/" + created.id()));
    }

    @GET
    @Path("{id}")
    public Response get(@PathParam("id") CaseId id) {
        return json(isHead() ? cases.summary(caller(), id) : cases.get(caller(), id))
                .ok();
    }

    @PATCH
    @Path("{id}")
    @Takes(preview = true)
    public Response patch(@PathParam("id") CaseId id, InputStream body) throws IOException {
        return write(
                body,
                edit -> cases.edit(caller(), id, edit, expected()),
                saved -> saved.map(this::json)
                        .orElseGet(() -> new Wire().put("id", id))
                        .ok());
    }

    @POST
    @Path("{id}/exclusions")
    @Takes(paging = true)
    public Response exclusions(@PathParam("id") CaseId id, InputStream body) throws IOException {
        return list(
                PagedSource.of(
                        cases.exclusions(caller(), id, edit(body)),
                        excluded -> excluded.responsible().party().toString()),
                Shape.of(
                        excluded -> new Wire()
                                .put("responsible", excluded.responsible())
                                .put("records", excluded.records()),
                        "responsible records"));
    }

    @GET
    @Path("{id}/archive")
    @Takes("format")
    public Response archive(@PathParam("id") CaseId id) {
        Caller caller = caller();
        CaseView view = cases.summary(caller, id);
        if (!Objects.toString(parameter("format"), "zip").equals("zip")) {
            throw Refusal.invalid(
                    "format",
                    "invalid_value.choice",
                    "format",
                    Input.quoted(Objects.toString(parameter("format"))),
                    "zip");
        }
        if (isHead()) {
            return Response.ok().type("application/zip").build();
        }
        trail.exporting(caller, "cases/" + id + "/archive", "zip", null);
        Response.ResponseBuilder response =
                Response.ok((StreamingOutput) out -> archive.write(caller, id, out), "application/zip");
        Downloads.headers("case-" + view.number().replace('/', '-') + ".zip").forEach(response::header);
        return response.build();
    }

    @GET
    @Path("{id}/access")
    @Takes(
            paging = true,
            value = {"right", "reason"})
    public Response access(@PathParam("id") CaseId id) {
        return list(
                reports.access(caller(), id, parameters(), new Progress()),
                Shape.of(
                        reader -> new Wire()
                                .user("user", reader.user())
                                .put("name", reader.user().name())
                                .put("opensCase", reader.opensCase())
                                .put("editsCase", reader.editsCase())
                                .put("records", reader.records())
                                .put("right", reader.right())
                                .put(
                                        "reasons",
                                        reader.reasons().stream()
                                                .map(reason -> new Wire()
                                                        .put("reason", reason)
                                                        .put("text", Messages.label(reason)))
                                                .toList()),
                        "user name opensCase editsCase records right reasons"));
    }

    @POST
    @Path("{id}/recovery")
    @Takes(preview = true)
    public Response recover(@PathParam("id") CaseId id, InputStream body) throws IOException {
        Edit edit = edit(body);
        return write(() -> recovery.recoverCase(caller(), id, edit, expected()));
    }

    private Wire json(CaseView view) {
        return json(search.withRecordCount(caller(), view));
    }

    private static Wire json(SearchService.CaseHit hit) {
        CaseView view = hit.view();
        return new Wire()
                .id("id", view.id())
                .put("number", view.number())
                .put("title", view.title())
                .put("status", view.status())
                .put("date", view.date())
                .put("responsible", view.responsible())
                .put("unit", view.unit().party().key())
                .put("supplementaryManagers", view.managers())
                .put("restriction", view.restriction())
                .put("recordCount", hit.recordCount())
                .put("mayEdit", view.mayEdit())
                .version(view.version());
    }
}
