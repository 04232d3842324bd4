package org.kartotek.api;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.OpenAPIDefinition;
import org.eclipse.microprofile.openapi.annotations.enums.SecuritySchemeType;
import org.eclipse.microprofile.openapi.annotations.info.Info;
import org.eclipse.microprofile.openapi.annotations.info.License;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.security.SecurityScheme;
import org.eclipse.microprofile.openapi.annotations.servers.Server;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Mounts the routes, and holds the parts of the OpenAPI document that belong to no one of them. */
@ApplicationPath("/api/v1")
@OpenAPIDefinition(
        info =
                @Info(
                        title = "Kartotek",
                        version = "1",
                        description =
                                "JSON in UTF-8. Unknown fields and parameters are refused. What the caller cannot read gets 404,"
                                        + " exactly as if it did not exist. PATCH changes only the fields given, and null clears one.",
                        license = @License(name = "Apache-2.0", identifier = "Apache-2.0")),
        servers = @Server(url = "/api/v1"),
        security = @SecurityRequirement(name = "token"),
        tags = {
            @Tag(name = "account", description = "Tokens, settings, deputies and handover"),
            @Tag(name = "cases", description = "Cases"),
            @Tag(name = "contacts", description = "Those outside the authority whom the caller has met"),
            @Tag(name = "documents", description = "Attachments and their versions"),
            @Tag(name = "evidence", description = "Checking the data against the log, and following the trail"),
            @Tag(name = "home", description = "The inbox, deadlines and notices"),
            @Tag(name = "imports", description = "Imports of spreadsheets"),
            @Tag(name = "letters", description = "Templates, replies, approvals and sending"),
            @Tag(name = "mailboxes", description = "Mailboxes that file their messages"),
            @Tag(name = "organisation", description = "Units, users, teams and security groups"),
            @Tag(name = "records", description = "Records, search and the bin"),
            @Tag(name = "review", description = "Access reports, findings, campaigns and the audit trail"),
            @Tag(name = "server", description = "Health and backups"),
            @Tag(name = "sharing", description = "Shares, replies and notes")
        })
@SecurityScheme(securitySchemeName = "token", type = SecuritySchemeType.HTTP, scheme = "bearer")
public class Api extends Application {
    @Override
    public Map<String, Object> getProperties() {
        return Map.of("jersey.config.server.wadl.disableWadl", true);
    }
}
