package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.identity.TokenService;

@Path("users/{username}/tokens")
@RequestScoped
public class UserTokenResource extends ApiResource {
    @Inject
    private TokenService tokens;

    @GET
    @Takes(paging = true)
    public Response all(@PathParam("username") String username) {
        return list(
                PagedSource.inOrder(tokens.list(caller(), username)),
                Shape.of(UserTokenResource::json, "id name createdAt expiresAt"));
    }

    @DELETE
    public void revokeAll(@PathParam("username") String username) {
        tokens.revokeAll(caller(), username);
    }

    @DELETE
    @Path("{id}")
    public void revoke(@PathParam("username") String username, @PathParam("id") String id) {
        tokens.revoke(caller(), username, id);
    }

    static Wire json(TokenService.TokenView token) {
        return new Wire()
                .put("id", token.id())
                .put("name", token.name())
                .put("createdAt", token.createdAt())
                .put("expiresAt", token.expiresAt());
    }
}
