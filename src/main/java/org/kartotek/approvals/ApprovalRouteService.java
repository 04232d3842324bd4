package org.kartotek.approvals;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.Holder;
import org.kartotek.store.Sql;

/** The caller's own saved routes: steps that they often ask for. They alter no access, and so are not logged. */
@Stateless
public class ApprovalRouteService {

    public record Route(long id, String name, List<NamedParty> steps) implements Serializable {}

    @Inject
    private AccessGuard guard;

    @Inject
    private ChangeLog log;

    @Inject
    private Sql sql;

    /** In the order of their names. */
    @Reads
    public List<Route> list(Caller caller) {
        Viewer viewer = guard.viewer(caller);
        List<Route> routes = new ArrayList<>();
        sql.forEachRow(
                "SELECT id, name, steps FROM approval_route WHERE username = ?",
                List.of(viewer.username()),
                row -> routes.add(new Route(
                        row.getLong(1),
                        row.getString(2),
                        Stream.of(row.getString(3).split(" ", -1))
                                .map(Party::of)
                                .map(viewer.organisation()::named)
                                .toList())));
        routes.sort(Comparator.comparing((Route route) -> TextFolding.sortKey(route.name()))
                .thenComparingLong(Route::id));
        return routes;
    }

    /** It takes the place of a route with the same name. */
    @Writes
    public Route save(Caller caller, NewApprovalRoute given) {
        Viewer viewer = guard.viewer(caller);
        String authority = viewer.organisation()
                .authorityOf(Holder.of(viewer.user()).responsible())
                .orElseThrow();
        given.refuseUnknownFields();
        String name = given.name().required();
        List<Party> steps = NewApproval.checkSteps(given.steps(), viewer.organisation(), authority);
        sql.update("DELETE FROM approval_route WHERE username = ? AND name = ?", List.of(viewer.username(), name));
        if (list(caller).size() >= Limits.FAVOURITES) {
            throw Refusal.conflict("too_many_routes", Limits.FAVOURITES);
        }
        long id = log.change().nextNumber("approval route");
        sql.update(
                "INSERT INTO approval_route VALUES (?, ?, ?, ?)",
                List.of(
                        id,
                        viewer.username(),
                        name,
                        steps.stream().map(Party::toString).collect(Collectors.joining(" "))));
        return new Route(
                id, name, steps.stream().map(viewer.organisation()::named).toList());
    }

    @Writes
    public void remove(Caller caller, ApprovalRouteId id) {
        Route route = list(caller).stream()
                .filter(own -> ApprovalRouteId.of(own.id()).equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("approvalRoute"));
        sql.update("DELETE FROM approval_route WHERE id = ?", List.of(route.id()));
    }
}
