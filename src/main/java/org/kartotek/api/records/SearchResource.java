package org.kartotek.api.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.records.model.RecordId;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;
import org.kartotek.search.saved.NewSavedSearch;
import org.kartotek.search.saved.SavedSearchId;
import org.kartotek.search.saved.SavedSearchService;

@Path("search")
@ApplicationScoped
public class SearchResource extends ApiResource {
    public record FacetJson(String field, String value, long count) {}

    public record SuggestionJson(RecordId id, String title) {}

    public record SavedSearchJson(String id, String name, String query) {
        static SavedSearchJson of(SavedSearchService.Search search) {
            return new SavedSearchJson(Long.toString(search.id()), search.name(), search.query());
        }
    }

    @Inject
    private SearchService search;

    @Inject
    private SavedSearchService savedSearches;

    @GET
    @Path("facets")
    @Operation(summary = "Counts by level, status and unit")
    @QueryParameters(recordFilter = true)
    public ListAnswer<FacetJson> listFacets() {
        return list(
                PagedSource.inOrder(
                        search.facets(caller(), new Criteria(parameters().values()))),
                FacetJson.class,
                facet -> new FacetJson(facet.field(), facet.value(), facet.count()));
    }

    @GET
    @Path("suggestions")
    @Operation(summary = "Records whose number or title begins as typed")
    @QueryParameters("q")
    public ListAnswer<SuggestionJson> listSuggestions() {
        return list(
                PagedSource.inOrder(search.suggest(caller(), Objects.toString(parameter("q"), ""))),
                SuggestionJson.class,
                record -> new SuggestionJson(
                        RecordId.of(record.id()), record.metadata().title()));
    }

    @GET
    @Path("saved")
    @Operation(summary = "The caller's saved searches")
    public ListAnswer<SavedSearchJson> listSavedSearches() {
        return list(PagedSource.inOrder(savedSearches.list(caller())), SavedSearchJson.class, SavedSearchJson::of);
    }

    @POST
    @Path("saved")
    @Operation(summary = "Save a search")
    @Creates
    public Answer<SavedSearchJson> saveSearch(NewSavedSearch newSearch) {
        return Answer.created(SavedSearchJson.of(savedSearches.save(caller(), newSearch)));
    }

    @DELETE
    @Path("saved/{id}")
    @Operation(summary = "Remove a saved search")
    public void removeSavedSearch(@PathParam("id") SavedSearchId id) {
        savedSearches.remove(caller(), id);
    }
}
