package org.kartotek.api.cases;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.contacts.CorrespondentJson;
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
import org.kartotek.cases.CaseChange;
import org.kartotek.cases.CaseService;
import org.kartotek.cases.CaseView;
import org.kartotek.cases.NewCase;
import org.kartotek.common.Caller;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.exports.CaseZipExport;
import org.kartotek.http.Downloads;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.correspondents.CorrespondentCells;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.Status;
import org.kartotek.recovery.Recovery;
import org.kartotek.recovery.RecoveryService;
import org.kartotek.review.TrailService;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;

@Path("cases")
@ApplicationScoped
public class CaseResource extends ApiResource {
    public record CaseJson(
            CaseId id,
            String number,
            String title,
            Status status,
            @Nullable LocalDate date,
            NamedParty responsible,
            String unit,
            List<NamedParty> supplementaryManagers,
            List<NamedParty> restriction,
            long recordCount,
            @Nullable LocalDate deadline,
            @Column(omit = true) List<CorrespondentJson> correspondents,
            @Column(omit = true) boolean mayEdit,
            @Column(omit = true) String version) {
        static CaseJson listed(SearchService.CaseHit hit) {
            return of(hit, CorrespondentJson.masked(hit.view().correspondents()));
        }

        static CaseJson of(SearchService.CaseHit hit, List<CorrespondentJson> correspondents) {
            CaseView view = hit.view();
            return new CaseJson(
                    CaseId.of(view.id()),
                    view.number(),
                    view.title(),
                    view.status(),
                    view.date(),
                    view.responsible(),
                    Keys.of(view.unit()),
                    view.managers(),
                    view.restriction(),
                    hit.recordCount(),
                    view.deadline(),
                    correspondents,
                    view.mayEdit(),
                    view.version());
        }
    }

    /** A row of the export, which has what an import needs to make the case again. */
    public record CaseRow(@Inline CaseJson fields, String party) {
        static CaseRow of(SearchService.CaseHit hit) {
            return new CaseRow(
                    CaseJson.listed(hit),
                    CorrespondentCells.write(hit.view().correspondents(), CorrespondentRole.PARTY));
        }
    }

    /** The whole case, or only its id if the caller can no longer open it. */
    public record ChangedCaseJson(
            CaseId id, @Inline @Nullable CaseJson readable) {}

    public record ExclusionJson(NamedParty responsible, long records) {}

    private static final String ZIP = "application/zip";

    @Inject
    private CaseZipExport zipExport;

    @Inject
    private TrailService trail;

    @Inject
    private CaseService cases;

    @Inject
    private SearchService search;

    @Inject
    private RecoveryService recovery;

    @GET
    @Operation(summary = "List and search the cases that the caller can open")
    @QueryParameters(caseFilter = true)
    public ListAnswer<CaseJson> listCases() {
        PagedSource<SearchService.CaseHit> rows =
                paging -> search.cases(caller(), new Criteria(parameters().values()), paging);
        return parameter("format") == null
                ? list(rows, CaseJson.class, CaseJson::listed)
                : export(rows, CaseRow.class, CaseRow::of);
    }

    @POST
    @Operation(summary = "Create a case, with the caller as responsible")
    @Creates
    public Previewable<CaseJson> createCase(NewCase newCase) {
        return write(
                () -> cases.create(caller(), newCase),
                created -> Answer.created(json(created), "cases/" + created.id()));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a case")
    public CaseJson getCase(@PathParam("id") CaseId id) {
        return json(isHead() ? cases.summary(caller(), id) : cases.get(caller(), id));
    }

    @PATCH
    @Path("{id}")
    @Operation(summary = "Change, close or reopen a case. If you can no longer open it, the answer holds only id")
    public Previewable<ChangedCaseJson> changeCase(
            @PathParam("id") CaseId id, @BeanParam IfMatch ifMatch, CaseChange change) {
        return write(
                () -> cases.edit(caller(), id, change, ifMatch.precondition()),
                saved -> Answer.ok(new ChangedCaseJson(id, saved.map(this::json).orElse(null))));
    }

    @POST
    @Path("{id}/exclusions")
    @Operation(summary = "Whom a change to the restriction would shut out of their records. Stores nothing")
    public ListAnswer<ExclusionJson> listExclusions(@PathParam("id") CaseId id, CaseChange change) {
        return list(
                PagedSource.of(
                        cases.findExclusions(caller(), id, change),
                        excluded -> excluded.responsible().party().toString()),
                ExclusionJson.class,
                excluded -> new ExclusionJson(excluded.responsible(), excluded.records()));
    }

    @GET
    @Path("{id}/archive")
    @Operation(summary = "A ZIP of what the caller can read, with an index")
    @APIResponse(responseCode = "200", content = @Content(mediaType = ZIP))
    @QueryParameters("format")
    @Parameter(name = "format", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING, enumeration = "zip"))
    public Response downloadCase(@PathParam("id") CaseId id) {
        Caller caller = caller();
        CaseView view = cases.summary(caller, id);
        refuseOtherThan("format", "zip");
        if (isHead()) {
            return Response.ok().type(ZIP).build();
        }
        trail.logExport(caller, "cases/" + id + "/archive", "zip", null);
        Response.ResponseBuilder response = Response.ok((StreamingOutput) out -> zipExport.write(caller, id, out), ZIP);
        Downloads.headers("case-" + view.number().replace('/', '-') + ".zip").forEach(response::header);
        return response.build();
    }

    @POST
    @Path("{id}/recovery")
    @MayWait
    @Operation(summary = "Give a case that nobody can open to a new responsible (administrators)")
    public Previewable<Void> recoverCase(@PathParam("id") CaseId id, @BeanParam IfMatch ifMatch, Recovery request) {
        return write(() -> recovery.recoverCase(caller(), id, request, ifMatch.precondition()));
    }

    private CaseJson json(CaseView view) {
        return CaseJson.of(search.withRecordCount(caller(), view), CorrespondentJson.of(view.correspondents()));
    }
}
