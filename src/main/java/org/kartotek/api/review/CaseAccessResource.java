package org.kartotek.api.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.kartotek.access.Reason;
import org.kartotek.access.Right;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.CellText;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.records.model.CaseId;
import org.kartotek.review.CaseReports;

@Path("cases/{id}/access")
@ApplicationScoped
public class CaseAccessResource extends ApiResource {
    public record CaseReaderJson(
            String user,
            String name,
            boolean opensCase,
            boolean editsCase,
            long records,
            Right right,
            List<CaseReasonJson> reasons) {
        static CaseReaderJson of(CaseReports.Reader reader) {
            return new CaseReaderJson(
                    Keys.of(reader.user()),
                    reader.user().name(),
                    reader.opensCase(),
                    reader.editsCase(),
                    reader.records(),
                    reader.right(),
                    reader.reasons().stream()
                            .map(reason -> new CaseReasonJson(reason, Messages.label(reason)))
                            .toList());
        }
    }

    public record CaseReasonJson(Reason reason, String text) implements CellText {
        @Override
        public String cellText() {
            return text;
        }
    }

    @Inject
    private CaseReports reports;

    @GET
    @Operation(summary = "Who can open the case or read records on it")
    @QueryParameters({"right", "reason", "membersOf"})
    public ListAnswer<CaseReaderJson> listCaseAccess(@PathParam("id") CaseId id) {
        return list(
                reports.access(caller(), id, parameters(), new Progress()).rows(),
                CaseReaderJson.class,
                CaseReaderJson::of);
    }
}
