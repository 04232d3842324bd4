package org.kartotek.api.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.MayWait;
import org.kartotek.identity.IdentityChange;
import org.kartotek.identity.IdentityService;

@Path("users/{username}/identity")
@ApplicationScoped
public class IdentityResource extends ApiResource {
    public record IdentityJson(
            @Nullable String issuer, @Nullable String subject) {}

    @Inject
    private IdentityService identities;

    @GET
    @Operation(summary = "Who the user is at the identity provider (that user and administrators)")
    public IdentityJson getIdentity(@PathParam("username") String username) {
        return identities
                .link(caller(), username)
                .map(link -> new IdentityJson(link.issuer(), link.subject()))
                .orElseGet(() -> new IdentityJson(null, null));
    }

    @PUT
    @Operation(summary = "Link the user to a subject, or with null to none (administrators)")
    @MayWait
    public void putIdentity(@PathParam("username") String username, IdentityChange change) {
        identities.change(caller(), username, change);
    }
}
