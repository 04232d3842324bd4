package org.kartotek.api.cases;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.organisation.NamedParty;
import org.kartotek.tracking.CaseAge;
import org.kartotek.tracking.WorkloadService;

@Path("units/{key}/workload")
@ApplicationScoped
public class WorkloadResource extends ApiResource {

    public record WorkloadJson(
            NamedParty responsible,
            long open,
            long overdue,
            long upTo30Days,
            long upTo90Days,
            long upToAYear,
            long overAYear,
            long undated) {
        static WorkloadJson of(WorkloadService.Row row) {
            return new WorkloadJson(
                    row.responsible(),
                    row.total(),
                    row.overdue(),
                    row.count(CaseAge.UP_TO_30_DAYS),
                    row.count(CaseAge.UP_TO_90_DAYS),
                    row.count(CaseAge.UP_TO_A_YEAR),
                    row.count(CaseAge.OVER_A_YEAR),
                    row.count(CaseAge.UNDATED));
        }
    }

    @Inject
    private WorkloadService workloads;

    @GET
    @Operation(summary = "A unit's open cases by responsible and age, counting only those that the caller can open")
    public ListAnswer<WorkloadJson> listWorkload(@PathParam("key") String key) {
        return list(PagedSource.inOrder(workloads.ofUnit(caller(), key).rows()), WorkloadJson.class, WorkloadJson::of);
    }
}
