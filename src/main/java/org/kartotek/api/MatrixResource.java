package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.kartotek.common.Progress;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.review.UnitMatrix;

@Path("matrix")
@RequestScoped
public class MatrixResource extends ApiResource {
    @Inject
    private UnitMatrix matrix;

    @GET
    @Takes(
            paging = true,
            value = {"authority", "right", "reason"})
    public Response all() {
        List<UnitMatrix.Cell> cells = matrix.grid(caller(), parameters(), new Progress()).rows().stream()
                .flatMap(List::stream)
                .toList();
        return list(
                PagedSource.of(
                        cells,
                        cell -> cell.reader().party() + " " + cell.holder().party()),
                Shape.of(
                        cell -> new Wire()
                                .put("reader", cell.reader().party().key())
                                .put("holder", cell.holder().party().key())
                                .put("records", cell.records())
                                .put("of", cell.of()),
                        "reader holder records of"));
    }

    @GET
    @Path("{reader}/{holder}")
    @Takes(
            paging = true,
            value = {"right", "reason"})
    public Response cell(@PathParam("reader") String reader, @PathParam("holder") String holder) {
        return list(
                matrix.cell(caller(), reader, holder, parameters()),
                Shape.of(
                        row -> ReviewShapes.record(row.record())
                                .put("right", row.right())
                                .put(
                                        "readers",
                                        row.readers().stream()
                                                .map(user -> user.party().key())
                                                .toList()),
                        ReviewShapes.RECORD_COLUMNS + " right readers"));
    }
}
