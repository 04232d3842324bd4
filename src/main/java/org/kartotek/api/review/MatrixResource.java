package org.kartotek.api.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Right;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Inline;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.Progress;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.review.UnitMatrix;

@Path("matrix")
@ApplicationScoped
public class MatrixResource extends ApiResource {
    public record MatrixCellJson(
            String reader,
            String holder,
            long records,

            @Schema(description = "How many records the holder has")
            long of) {}

    public record MatrixBranchJson(@Inline MatrixCellJson cell, boolean readersBelow, boolean holdersBelow) {}

    public record MatrixRecordJson(@Inline RecordLabelJson label, Right right, List<String> readers) {}

    @Inject
    private UnitMatrix matrix;

    @GET
    @Operation(summary = "How many of each unit's records each unit can read (auditors and heads)")
    @QueryParameters({"authority", "right", "reason"})
    public ListAnswer<MatrixCellJson> listMatrixCells() {
        List<UnitMatrix.Cell> cells = matrix.grid(caller(), parameters(), new Progress()).rows().stream()
                .flatMap(List::stream)
                .toList();
        return list(
                PagedSource.of(
                        cells,
                        cell -> cell.reader().party() + " " + cell.holder().party()),
                MatrixCellJson.class,
                cell -> new MatrixCellJson(Keys.of(cell.reader()), Keys.of(cell.holder()), cell.records(), cell.of()));
    }

    @GET
    @Path("branches")
    @Operation(
            summary =
                    "One level of the matrix: an opened unit by itself, and each of its children with all below (auditors and heads)")
    @QueryParameters({"authority", "right", "reason", "readersIn", "holdersIn"})
    public ListAnswer<MatrixBranchJson> listMatrixBranches() {
        List<UnitMatrix.BranchCell> cells = matrix.branches(caller(), parameters(), new Progress()).rows().stream()
                .flatMap(List::stream)
                .toList();
        return list(
                PagedSource.inOrder(cells),
                MatrixBranchJson.class,
                cell -> new MatrixBranchJson(
                        new MatrixCellJson(
                                Keys.of(cell.reader().unit()),
                                Keys.of(cell.holder().unit()),
                                cell.records(),
                                cell.of()),
                        cell.reader().below() > 0,
                        cell.holder().below() > 0));
    }

    @GET
    @Path("{reader}/{holder}")
    @Operation(summary = "The records behind one cell (auditors and heads)")
    @QueryParameters({"right", "reason", "readersBelow", "holdersBelow"})
    public ListAnswer<MatrixRecordJson> listMatrixRecords(
            @PathParam("reader") String reader, @PathParam("holder") String holder) {
        return list(
                matrix.cell(caller(), reader, holder, parameters()).rows(),
                MatrixRecordJson.class,
                row -> new MatrixRecordJson(
                        RecordLabelJson.of(row.record()),
                        row.right(),
                        row.readers().stream().map(Keys::of).toList()));
    }
}
