package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.kartotek.identity.IdentityService;

@Path("users/{username}/identity")
@RequestScoped
public class IdentityResource extends ApiResource {
    @Inject
    private IdentityService identities;

    @GET
    public Response get(@PathParam("username") String username) {
        Optional<IdentityService.Link> link = identities.link(caller(), username);
        return new Wire()
                .put("issuer", link.map(IdentityService.Link::issuer).orElse(null))
                .put("subject", link.map(IdentityService.Link::subject).orElse(null))
                .ok();
    }

    @PUT
    public void put(@PathParam("username") String username, InputStream body) throws IOException {
        identities.change(caller(), username, edit(body));
    }
}
