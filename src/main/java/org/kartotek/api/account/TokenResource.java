package org.kartotek.api.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.identity.TokenService;

@Path("users/{username}/tokens")
@ApplicationScoped
public class TokenResource extends ApiResource {
    public record TokenJson(String id, String name, Instant createdAt, Instant expiresAt) {
        static TokenJson of(TokenService.TokenView token) {
            return new TokenJson(token.id(), token.name(), token.createdAt(), token.expiresAt());
        }
    }

    @Inject
    private TokenService tokens;

    @GET
    @Operation(summary = "The user's tokens, without their secrets (that user and administrators)")
    public ListAnswer<TokenJson> listTokens(@PathParam("username") String username) {
        return list(PagedSource.inOrder(tokens.list(caller(), username)), TokenJson.class, TokenJson::of);
    }

    @DELETE
    @Operation(summary = "End all the user's tokens and sessions")
    public void revokeAllTokens(@PathParam("username") String username) {
        tokens.revokeAll(caller(), username);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Revoke a token")
    public void revokeToken(@PathParam("username") String username, @PathParam("id") String id) {
        tokens.revoke(caller(), username, id);
    }
}
