package org.kartotek.web.review;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.input.Parameters;
import org.kartotek.review.Report;
import org.kartotek.review.UnitMatrix;
import org.kartotek.web.list.FilterForm;
import org.kartotek.web.list.ReportPage;

/** The records behind one cell of the matrix. */
@Named
@ViewScoped
public class MatrixCellPage extends ReportPage {
    @Inject
    private UnitMatrix matrix;

    private String scope = "";
    private List<UnitMatrix.CellRow> rows = List.of();

    @Override
    protected FilterForm readAddress() {
        return new FilterForm(
                "/review/cell", List.of("right", "reason", "readersBelow", "holdersBelow"), "reader", "holder");
    }

    @Override
    protected void produce(Caller viewer, Parameters parameters, Progress progress) {
        Report<UnitMatrix.CellRow> report = matrix.cell(
                viewer,
                parameters.text("reader").orElse(""),
                parameters.text("holder").orElse(""),
                parameters);
        scope = report.scope();
        rows = page(report.rows());
    }

    public String getScope() {
        return scope;
    }

    public List<UnitMatrix.CellRow> getRows() {
        return rows;
    }
}
