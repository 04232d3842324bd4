package org.kartotek.web.review;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.input.Parameters;
import org.kartotek.review.UnitMatrix;
import org.kartotek.web.list.FilterForm;
import org.kartotek.web.page.Navigation;

/** The unit matrix: how many of each unit's records each unit can read. */
@Named
@ViewScoped
public class MatrixPage extends AuthorityReportPage {
    private static final int SHADES = 4;

    @Inject
    private UnitMatrix matrix;

    private List<List<UnitMatrix.Cell>> grid = List.of();

    @Override
    protected FilterForm readAddress() {
        return new FilterForm("/review/matrix", List.of("authority", "right", "reason"));
    }

    @Override
    protected void produceFor(Caller viewer, Parameters parameters, Progress progress) {
        grid = matrix.grid(viewer, parameters, progress).rows();
    }

    public List<List<UnitMatrix.Cell>> getGrid() {
        return grid;
    }

    /** How dark the cell is: 0 for none of the unit's records, and up to 4 by quarters. */
    public long shade(UnitMatrix.Cell cell) {
        return Math.ceilDiv(SHADES * cell.records(), cell.of());
    }

    public String address(UnitMatrix.Cell cell) {
        Map<String, String> query = new HashMap<>(Parameters.of(
                        List.of("right", "reason"), getFilter().parameters().values()::get)
                .values());
        query.put("reader", cell.reader().party().key());
        query.put("holder", cell.holder().party().key());
        return Navigation.address("/review/cell", query);
    }
}
