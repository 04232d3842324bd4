package org.kartotek.api.server;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.kartotek.api.route.ApiResource;
import org.kartotek.jobs.JobService;
import org.kartotek.maintenance.IndexService;

@Path("index")
@ApplicationScoped
public class IndexResource extends ApiResource {
    @Inject
    private IndexService index;

    @Inject
    private JobService jobs;

    @POST
    @Path("rebuild")
    @Operation(summary = "Build this node's indexes again, and answer when that is done (administrators with no unit)")
    public JobJson rebuildIndex() {
        return JobJson.of(jobs.get(caller(), index.rebuild(caller())));
    }
}
