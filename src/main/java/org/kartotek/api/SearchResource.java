package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.search.Criteria;
import org.kartotek.search.SavedSearchService;
import org.kartotek.search.SearchService;

@Path("search")
@RequestScoped
public class SearchResource extends ApiResource {
    @Inject
    private SearchService search;

    @Inject
    private SavedSearchService saved;

    @GET
    @Path("facets")
    @Takes(paging = true, recordFilter = true)
    public Response facets() {
        return list(
                PagedSource.inOrder(
                        search.facets(caller(), new Criteria(parameters().values()))),
                Shape.of(
                        facet -> new Wire()
                                .put("field", facet.field())
                                .put("value", facet.value())
                                .put("count", facet.count()),
                        "field value count"));
    }

    @GET
    @Path("suggestions")
    @Takes(paging = true, value = "q")
    public Response suggestions() {
        return list(
                PagedSource.inOrder(search.suggest(caller(), Objects.toString(parameter("q"), ""))),
                Shape.of(
                        record -> new Wire()
                                .id("id", record.id())
                                .put("title", record.metadata().title()),
                        "id title"));
    }

    @GET
    @Path("saved")
    @Takes(paging = true)
    public Response all() {
        return list(PagedSource.inOrder(saved.list(caller())), Shape.of(SearchResource::json, "id name query"));
    }

    @POST
    @Path("saved")
    public Response save(InputStream body) throws IOException {
        return json(saved.save(caller(), edit(body))).answer(201).build();
    }

    @DELETE
    @Path("saved/{id}")
    public void remove(@PathParam("id") String id) {
        saved.remove(caller(), id);
    }

    private static Wire json(SavedSearchService.Search search) {
        return new Wire().id("id", search.id()).put("name", search.name()).put("query", search.query());
    }
}
