package org.kartotek.api.route;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import org.kartotek.access.Keyed;
import org.kartotek.exports.CsvExport;
import org.kartotek.exports.ExportTable;
import org.kartotek.exports.XlsxExport;
import org.kartotek.http.Downloads;

/** The values of the parameter {@code format}. */
public enum ExportFormat implements Keyed {
    CSV("text/csv; charset=UTF-8", "csv"),
    CSV_SEMICOLON("text/csv; charset=UTF-8", "csv"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xlsx"),
    PDF("application/pdf", "pdf");

    public static final List<ExportFormat> SPREADSHEETS = List.of(CSV, XLSX, CSV_SEMICOLON);

    final String mediaType;
    private final String extension;

    ExportFormat(String mediaType, String extension) {
        this.mediaType = mediaType;
        this.extension = extension;
    }

    /** For one of the {@link #SPREADSHEETS}. */
    public Response.ResponseBuilder download(String name, ExportTable table) {
        return download(name, out -> {
            if (this == XLSX) {
                XlsxExport.write(table, out);
            } else {
                CsvExport.write(table, this == CSV ? ',' : ';', out);
            }
        });
    }

    Response.ResponseBuilder download(String name, StreamingOutput content) {
        Response.ResponseBuilder response = Response.ok(content, mediaType);
        Downloads.headers(name + "." + extension).forEach(response::header);
        return response;
    }
}
