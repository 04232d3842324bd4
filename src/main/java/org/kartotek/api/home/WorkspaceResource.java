package org.kartotek.api.home;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.workspace.Bookmark;
import org.kartotek.workspace.CaseColumn;
import org.kartotek.workspace.FavouriteService;
import org.kartotek.workspace.PreferenceService;
import org.kartotek.workspace.Preferences;
import org.kartotek.workspace.PreferencesChange;
import org.kartotek.workspace.RecordColumn;
import org.kartotek.workspace.SideBarService;

@Path("/")
@ApplicationScoped
public class WorkspaceResource extends ApiResource {

    public record BookmarkJson(Bookmark.Kind kind, String id, String number, String title) {
        static BookmarkJson of(Bookmark bookmark) {
            return new BookmarkJson(bookmark.kind(), Long.toString(bookmark.id()), bookmark.number(), bookmark.title());
        }
    }

    public record PreferencesJson(
            List<RecordColumn> recordColumns,
            String recordSort,
            List<CaseColumn> caseColumns,
            String caseSort,
            boolean shortcuts) {
        static PreferencesJson of(Preferences own) {
            return new PreferencesJson(
                    own.recordColumns(), own.recordSort(), own.caseColumns(), own.caseSort(), own.shortcuts());
        }
    }

    @Inject
    private PreferenceService preferences;

    @Inject
    private FavouriteService favourites;

    @Inject
    private SideBarService sideBar;

    @GET
    @Path("preferences")
    @Operation(summary = "The caller's columns, sort orders and shortcuts on the pages")
    public PreferencesJson getPreferences() {
        return PreferencesJson.of(preferences.get(caller()));
    }

    @PATCH
    @Path("preferences")
    @Operation(summary = "Change the caller's columns, sort orders and shortcuts")
    public PreferencesJson changePreferences(PreferencesChange change) {
        return PreferencesJson.of(preferences.change(caller(), change));
    }

    @GET
    @Path("recent/cases")
    @Operation(summary = "Cases that the caller has viewed lately")
    public ListAnswer<BookmarkJson> listRecentCases() {
        return list(PagedSource.inOrder(sideBar.recentCases(caller())), BookmarkJson.class, BookmarkJson::of);
    }

    @GET
    @Path("favourites")
    @Operation(summary = "The caller's favourite records and cases")
    public ListAnswer<BookmarkJson> listFavourites() {
        return list(PagedSource.inOrder(favourites.list(caller())), BookmarkJson.class, BookmarkJson::of);
    }

    @PUT
    @Path("favourites/records/{id}")
    @Operation(summary = "Make a record a favourite")
    public void addFavouriteRecord(@PathParam("id") RecordId id) {
        favourites.add(caller(), Bookmark.Kind.RECORD, id.text());
    }

    @DELETE
    @Path("favourites/records/{id}")
    @Operation(summary = "Take a record off the favourites")
    public void removeFavouriteRecord(@PathParam("id") RecordId id) {
        favourites.remove(caller(), Bookmark.Kind.RECORD, id.text());
    }

    @PUT
    @Path("favourites/cases/{id}")
    @Operation(summary = "Make a case a favourite")
    public void addFavouriteCase(@PathParam("id") CaseId id) {
        favourites.add(caller(), Bookmark.Kind.CASE, id.text());
    }

    @DELETE
    @Path("favourites/cases/{id}")
    @Operation(summary = "Take a case off the favourites")
    public void removeFavouriteCase(@PathParam("id") CaseId id) {
        favourites.remove(caller(), Bookmark.Kind.CASE, id.text());
    }
}
