package org.kartotek.api.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.identity.browsers.BrowserService;

@Path("users/{username}/browsers")
@ApplicationScoped
public class BrowserResource extends ApiResource {
    public record BrowserJson(
            String id,

            @Schema(description = "The browser and its system. Empty if unknown")
            String name,

            boolean singleSignOn,
            Instant signedInAt,
            Instant lastUsedAt) {
        static BrowserJson of(BrowserService.BrowserView browser) {
            return new BrowserJson(
                    browser.id(), browser.name(), browser.singleSignOn(), browser.signedInAt(), browser.lastUsedAt());
        }
    }

    @Inject
    private BrowserService browsers;

    @GET
    @Operation(summary = "The browsers in which the user is signed in (that user and administrators)")
    public ListAnswer<BrowserJson> listBrowsers(@PathParam("username") String username) {
        return list(PagedSource.inOrder(browsers.list(caller(), username)), BrowserJson.class, BrowserJson::of);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Sign a browser out")
    public void signOutBrowser(@PathParam("username") String username, @PathParam("id") String id) {
        browsers.end(caller(), username, id);
    }
}
