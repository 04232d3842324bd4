package org.kartotek.api.letters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.api.contacts.CorrespondentJson;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.records.model.RecordId;
import org.kartotek.sending.DispatchService;
import org.kartotek.sending.Via;

@Path("records/{id}/departures")
@ApplicationScoped
public class DepartureResource extends ApiResource {

    public record DepartureJson(
            Instant at,
            String by,
            Via via,

            @Schema(description = "False if it is not known whether the mail left")
            boolean certain,

            @Schema(description = "Empty unless the caller can read the record")
            List<CorrespondentJson> addressees) {
        static DepartureJson of(DispatchService.Departure departure) {
            return new DepartureJson(
                    departure.at(),
                    Keys.of(departure.by()),
                    departure.via(),
                    departure.certain(),
                    CorrespondentJson.masked(departure.addressees()));
        }
    }

    @Inject
    private DispatchService dispatches;

    @GET
    @Operation(summary = "When the record has left the authority, and by whom (readers and auditors)")
    @QueryParameters("at")
    public ListAnswer<DepartureJson> listDepartures(@PathParam("id") RecordId record) {
        return list(
                PagedSource.inOrder(dispatches.departures(caller(), record, parameters())),
                DepartureJson.class,
                DepartureJson::of);
    }
}
