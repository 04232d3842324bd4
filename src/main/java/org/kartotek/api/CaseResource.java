package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.kartotek.records.CaseService;
import org.kartotek.records.CaseView;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;

@Path("cases")
@RequestScoped
public class CaseResource extends ApiResource {
    @Inject
    private CaseService cases;

    @Inject
    private SearchService search;

    @GET
    @Takes(
            paging = true,
            value = {"q", "number", "unit", "responsible", "status", "dateFrom", "dateTo", "mine", "sort"})
    public Response all() {
        return list(
                search.cases(caller(), Criteria.of(Criteria.FOR_CASES, this::parameter), paging()), CaseResource::json);
    }

    @POST
    public Response create(InputStream body) throws IOException {
        CaseView created = cases.create(caller(), edit(body));
        return json(created).created("cases/" + created.id());
    }

    @GET
    @Path("{id}")
    public Response get(@PathParam("id") String id) {
        return json(cases.get(caller(), id)).ok();
    }

    @PATCH
    @Path("{id}")
    public Response patch(@PathParam("id") String id, InputStream body) throws IOException {
        return cases.edit(caller(), id, edit(body), expected())
                .map(this::json)
                .orElseGet(() -> new Wire().put("id", id))
                .ok();
    }

    @POST
    @Path("{id}/exclusions")
    @Takes(paging = true)
    public Response exclusions(@PathParam("id") String id, InputStream body) throws IOException {
        return list(
                cases.exclusions(caller(), id, edit(body)),
                excluded -> excluded.responsible().party().toString(),
                excluded ->
                        new Wire().put("responsible", excluded.responsible()).put("records", excluded.records()));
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
