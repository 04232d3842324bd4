package org.kartotek.web.review;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Parameters;
import org.kartotek.organisation.Unit;
import org.kartotek.review.UnitMatrix;
import org.kartotek.web.list.FilterForm;
import org.kartotek.web.page.Navigation;

/** The unit matrix, one level at a time. The address holds the unit that is opened on each side, and the part that is shown. */
@Named
@ViewScoped
public class MatrixPage extends AuthorityReportPage {

    /** One side of the matrix: the way to its opened unit, and which of its rows or columns are shown. */
    public record Side(String name, List<Unit> path, int from, int count) {

        public int to() {
            return Math.min(count, from + SHOWN);
        }

        public boolean isPaged() {
            return count > SHOWN;
        }
    }

    private static final int SHADES = 4;
    private static final int SHOWN = 20;

    @Inject
    private UnitMatrix matrix;

    private List<List<UnitMatrix.BranchCell>> grid = List.of();
    private List<Side> sides = List.of();
    private int emptyRows;

    @Override
    protected FilterForm readAddress() {
        List<String> place = List.of("readersIn", "holdersIn", "readersFrom", "holdersFrom");
        FilterForm filter =
                new FilterForm("/review/matrix", List.of("authority", "right", "reason"), place.toArray(String[]::new));
        // A new filter starts at the first row and column.
        List.of("readersFrom", "holdersFrom").forEach(filter.getForm().getValues()::remove);
        return filter;
    }

    @Override
    protected void produceFor(Caller viewer, Parameters parameters, Progress progress) {
        UnitMatrix.BranchGrid whole = matrix.branches(viewer, parameters, progress);
        List<List<UnitMatrix.BranchCell>> rows = whole.rows();
        if (rows.size() > SHOWN) {
            rows = rows.stream()
                    .filter(row -> row.stream().anyMatch(cell -> cell.records() > 0))
                    .toList();
        }
        emptyRows = whole.rows().size() - rows.size();
        Side readers = side("readers", whole.readerPath(), rows.size(), parameters);
        Side holders = side(
                "holders",
                whole.holderPath(),
                whole.rows().isEmpty() ? 0 : whole.rows().getFirst().size(),
                parameters);
        sides = List.of(readers, holders);
        grid = rows.subList(readers.from(), readers.to()).stream()
                .map(row -> List.copyOf(row.subList(holders.from(), holders.to())))
                .toList();
    }

    public List<List<UnitMatrix.BranchCell>> getGrid() {
        return grid;
    }

    /** How many rows of zeros are left out. They are shown as long as all rows fit at once. */
    public int getEmptyRows() {
        return emptyRows;
    }

    public List<Side> getSides() {
        return sides;
    }

    /** How dark the cell is: 0 for none of the records, and up to 4 by quarters. */
    public long shade(UnitMatrix.BranchCell cell) {
        return Math.ceilDiv(SHADES * cell.records(), cell.of());
    }

    public String opening(String side, String unit) {
        return getFilter().with(side + "In=" + unit + "&" + side + "From=0");
    }

    /** The address of the next part of a side, or with -1 of the one before. */
    public String turning(Side side, int direction) {
        return getFilter().with(side.name() + "From=" + Math.max(0, side.from() + direction * SHOWN));
    }

    public String address(UnitMatrix.BranchCell cell) {
        Map<String, String> query = new HashMap<>(Parameters.of(
                        List.of("right", "reason"), getFilter().parameters().values()::get)
                .values());
        Map.of("reader", cell.reader(), "holder", cell.holder()).forEach((side, branch) -> {
            query.put(side, branch.unit().party().key());
            if (branch.below() > 0) {
                query.put(side + "sBelow", "true");
            }
        });
        return Navigation.address("/review/cell", query);
    }

    private static Side side(String name, List<Unit> path, int count, Parameters parameters) {
        long from = Input.id(parameters.text(name + "From").orElse("")).orElse(0);
        return new Side(name, path, from < count ? (int) from : 0, count);
    }
}
