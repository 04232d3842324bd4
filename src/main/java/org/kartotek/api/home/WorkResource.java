package org.kartotek.api.home;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.tracking.WorkItem;
import org.kartotek.tracking.WorkKind;
import org.kartotek.tracking.WorkService;

@Path("work/{list}")
@ApplicationScoped
public class WorkResource extends ApiResource {

    public record WorkItemJson(
            WorkKind kind,
            @Nullable RecordId record,
            @JsonbProperty("case") @Nullable CaseId caseId,
            String title,

            @Schema(description = "Who has asked, or who is waited for") @Nullable
            NamedParty with,

            @Nullable LocalDate deadline,
            boolean overdue) {
        static WorkItemJson of(WorkItem item) {
            return new WorkItemJson(
                    item.kind(),
                    item.isCase() ? null : RecordId.of(item.id()),
                    item.isCase() ? CaseId.of(item.id()) : null,
                    item.title(),
                    item.with(),
                    item.deadline(),
                    item.overdue());
        }
    }

    @Inject
    private WorkService work;

    @GET
    @Operation(summary = "The caller's unfinished work. The list is for_me, for_others, overdue or deadlines")
    public ListAnswer<WorkItemJson> listWork(@PathParam("list") String name) {
        return list(PagedSource.inOrder(work.list(caller(), name)), WorkItemJson.class, WorkItemJson::of);
    }
}
