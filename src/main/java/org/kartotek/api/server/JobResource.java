package org.kartotek.api.server;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.jobs.JobId;
import org.kartotek.jobs.JobService;

@Path("jobs")
@ApplicationScoped
public class JobResource extends ApiResource {
    @Inject
    private JobService jobs;

    @GET
    @Operation(summary = "The caller's long jobs, newest first. An administrator also gets those of their authority")
    public ListAnswer<JobJson> listJobs() {
        return list(
                PagedSource.of(jobs.list(caller()), job -> Paging.sortableKey(Long.MAX_VALUE - job.id())),
                JobJson.class,
                JobJson::of);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a job's status and progress")
    public JobJson getJob(@PathParam("id") JobId id) {
        return JobJson.of(jobs.get(caller(), id));
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Ask a job to stop. One that has taken effect or ended is answered as it is")
    public JobJson cancelJob(@PathParam("id") JobId id) {
        return JobJson.of(jobs.cancel(caller(), id));
    }
}
