package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.maintenance.BackupService;

@Path("backups")
@RequestScoped
public class BackupResource extends ApiResource {
    @Inject
    private BackupService backups;

    @GET
    @Takes(paging = true)
    public Response all() {
        return list(
                PagedSource.inOrder(backups.overview(caller()).backups()),
                Shape.of(BackupResource::json, "name size at"));
    }

    @POST
    public Response make() {
        return json(backups.make(caller())).answer(201).build();
    }

    private static Wire json(BackupService.Stored backup) {
        return new Wire().put("name", backup.name()).put("size", backup.size()).put("at", backup.at());
    }
}
