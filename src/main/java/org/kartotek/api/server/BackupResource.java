package org.kartotek.api.server;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.maintenance.BackupService;

@Path("backups")
@ApplicationScoped
public class BackupResource extends ApiResource {
    public record BackupJson(String name, long size, Instant at) {
        static BackupJson of(BackupService.BackupFile backup) {
            return new BackupJson(backup.name(), backup.size(), backup.at());
        }
    }

    @Inject
    private BackupService backups;

    @GET
    @Operation(summary = "The backups on this node, newest first (administrators with no unit)")
    public ListAnswer<BackupJson> listBackups() {
        return list(PagedSource.inOrder(backups.overview(caller()).backups()), BackupJson.class, BackupJson::of);
    }

    @POST
    @Operation(summary = "Write a backup on the server, and answer when it is whole")
    @Creates
    public Answer<BackupJson> createBackup() {
        return Answer.created(BackupJson.of(backups.create(caller())));
    }
}
