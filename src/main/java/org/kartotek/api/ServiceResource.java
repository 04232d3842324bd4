package org.kartotek.api;

import jakarta.ejb.EJBException;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.kartotek.common.YamlResources;
import org.kartotek.setup.InstallationService;
import org.kartotek.store.Installation;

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
        String status = status();
        return new Wire()
                .put("status", status)
                .answer(status.equals("ready") ? 200 : 503)
                .build();
    }

    /** Asks nothing of the database, since restarting a node would not bring that back. */
    @GET
    @Path("health/live")
    public Response live() {
        return new Wire().put("status", "live").ok();
    }

    @GET
    @Path("openapi")
    public Response openApi() {
        return Response.ok(OPENAPI, MediaType.APPLICATION_JSON).build();
    }

    private String status() {
        try {
            return Installation.isDiskFull() ? "disk_full" : installation.hasUsers() ? "ready" : "starting";
        } catch (EJBException e) {
            return "no_database";
        }
    }
}
