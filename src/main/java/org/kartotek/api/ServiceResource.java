package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.kartotek.common.YamlResources;
import org.kartotek.setup.InstallationService;

/** The routes that describe the server itself. */
@Path("/")
@RequestScoped
public class ServiceResource {
    private static final String OPENAPI =
            YamlResources.read("/org/kartotek/api/openapi.yaml").toString();

    @Inject
    private InstallationService installation;

    @GET
    @Path("health")
    public Response health() {
        return installation.hasUsers()
                ? new Wire().put("status", "ready").ok()
                : new Wire().put("status", "starting").answer(503).build();
    }

    @GET
    @Path("openapi")
    public Response openApi() {
        return Response.ok(OPENAPI, MediaType.APPLICATION_JSON).build();
    }
}
