package org.kartotek.api.letters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.kartotek.access.Party;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.approvals.ApprovalRouteId;
import org.kartotek.approvals.ApprovalRouteService;
import org.kartotek.approvals.NewApprovalRoute;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.organisation.NamedParty;

@Path("approval-routes")
@ApplicationScoped
public class ApprovalRouteResource extends ApiResource {

    public record ApprovalRouteJson(ApprovalRouteId id, String name, List<Party> steps) {
        static ApprovalRouteJson of(ApprovalRouteService.Route route) {
            return new ApprovalRouteJson(
                    ApprovalRouteId.of(route.id()),
                    route.name(),
                    route.steps().stream().map(NamedParty::party).toList());
        }
    }

    @Inject
    private ApprovalRouteService routes;

    @GET
    @Operation(summary = "The caller's saved approval routes")
    public ListAnswer<ApprovalRouteJson> listApprovalRoutes() {
        return list(PagedSource.inOrder(routes.list(caller())), ApprovalRouteJson.class, ApprovalRouteJson::of);
    }

    @POST
    @Operation(summary = "Save steps under a name, in place of the caller's route of that name")
    @Creates
    public Answer<ApprovalRouteJson> saveApprovalRoute(NewApprovalRoute route) {
        return Answer.created(ApprovalRouteJson.of(routes.save(caller(), route)));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Remove a saved approval route")
    public void removeApprovalRoute(@PathParam("id") ApprovalRouteId id) {
        routes.remove(caller(), id);
    }
}
