package org.kartotek.api;

import jakarta.ejb.EJBException;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.kartotek.common.RepeatedFailureLog;
import org.kartotek.common.YamlResources;
import org.kartotek.setup.InstallationService;
import org.kartotek.store.InstallationSettings;

/** The routes that describe the server itself. */
@Path("/")
@RequestScoped
public class ServiceResource {
    private static final String OPENAPI =
            YamlResources.read("/org/kartotek/api/openapi.yaml").toString();

    private static final RepeatedFailureLog DATABASE_CHECK = new RepeatedFailureLog("check of the database");
    private static final RepeatedFailureLog DISK_CHECK = new RepeatedFailureLog("check of the disk");

    @Inject
    private InstallationService installation;

    @GET
    @Path("health")
    public Response health() {
        String status = status();
        Wire body = new Wire().put("status", status);
        return status.equals("ready")
                ? body.ok()
                : body.answer(503).header("Retry-After", 5).build();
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
        if (InstallationSettings.isDiskFull()) {
            DISK_CHECK.failed(new IOException("Only " + InstallationSettings.freeBytes() + " bytes are free."));
            return "disk_full";
        }
        DISK_CHECK.worked();
        try {
            boolean hasUsers = installation.hasUsers();
            DATABASE_CHECK.worked();
            return hasUsers ? "ready" : "starting";
        } catch (EJBException e) {
            DATABASE_CHECK.failed(e);
            return "no_database";
        }
    }
}
