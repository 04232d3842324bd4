package org.kartotek.api.server;

import jakarta.ejb.EJBException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.JsonAnswers;
import org.kartotek.common.RepeatedFailureLog;
import org.kartotek.setup.InstallationService;
import org.kartotek.store.InstallationSettings;

@Path("/")
@ApplicationScoped
public class ServerResource {
    public record HealthJson(String status) {}

    /** The build writes it. */
    private static final String DOCUMENT = "/org/kartotek/api/openapi.json";

    private static final RepeatedFailureLog DATABASE_CHECK = new RepeatedFailureLog("check of the database");
    private static final RepeatedFailureLog DISK_CHECK = new RepeatedFailureLog("check of the disk");

    @Inject
    private InstallationService installation;

    @GET
    @Path("health")
    @Operation(summary = "Whether the portal is ready")
    @APIResponse(responseCode = "200")
    @APIResponse(
            responseCode = "503",
            description = "Not ready: starting, no_database or disk_full",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = HealthJson.class)))
    @SecurityRequirements
    public Answer<HealthJson> getHealth() {
        HealthJson health = new HealthJson(status());
        return health.status().equals("ready")
                ? Answer.ok(health)
                : Answer.of(JsonAnswers.response(503, health).header("Retry-After", 5));
    }

    /** Asks nothing of the database, since restarting a node would not bring that back. */
    @GET
    @Path("health/live")
    @Operation(summary = "Whether the process answers, whatever the state of the database")
    @SecurityRequirements
    public HealthJson getLiveness() {
        return new HealthJson("live");
    }

    @GET
    @Path("openapi")
    @Operation(summary = "This document")
    @SecurityRequirements
    public Answer<Map<String, Object>> getOpenApi() throws IOException {
        try (InputStream document = Objects.requireNonNull(ServerResource.class.getResourceAsStream(DOCUMENT))) {
            return Answer.of(Response.ok(document.readAllBytes(), MediaType.APPLICATION_JSON));
        }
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
