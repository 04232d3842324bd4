package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.stream.Stream;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.records.AccessReport;
import org.kartotek.records.AccessService;

@Path("records/{record}/access")
@RequestScoped
public class AccessResource extends ApiResource {
    @Inject
    private AccessService access;

    @GET
    @Takes(paging = true)
    public Response all(@PathParam("record") String record) {
        return list(
                access.report(caller(), record).entries(),
                entry -> entry.user().party().key(),
                AccessResource::json);
    }

    @GET
    @Path("{username}")
    public Response explain(@PathParam("record") String record, @PathParam("username") String username) {
        return json(access.explain(caller(), record, username)).ok();
    }

    private static Wire json(AccessReport.Entry entry) {
        Stream<Wire> gates = entry.gates().stream()
                .map(blocked -> new Wire()
                        .put("reason", blocked.gate())
                        .put("blocks", true)
                        .put("text", blocked.text()));
        return new Wire()
                .put("user", entry.user().party().key())
                .put("name", entry.user().name())
                .put("right", entry.right())
                .put(
                        "reasons",
                        Stream.concat(gates, entry.grants().stream().map(AccessResource::json))
                                .toList());
    }

    private static Wire json(AccessReport.Granted granted) {
        Grant grant = granted.grant();
        Party party = grant.party();
        Wire json = new Wire()
                .put("reason", grant.reason())
                .put("blocks", false)
                .put("right", grant.right())
                .put("party", party.kind() == Party.Kind.AUTHORITY ? null : party)
                .put("text", granted.text());
        Grant.Origin origin = grant.origin();
        return origin == null
                ? json
                : json.id("share", grant.isShare() ? origin.id() : null)
                        .put("by", origin.by())
                        .put("at", origin.at());
    }
}
