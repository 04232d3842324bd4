package org.kartotek.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.kartotek.access.Keyed;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.exports.CsvExport;
import org.kartotek.exports.ExportTable;
import org.kartotek.exports.PdfExport;
import org.kartotek.exports.XlsxExport;
import org.kartotek.http.Downloads;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.review.Report;
import org.kartotek.review.TrailService;

/** Sends a whole list as a file, a page at a time. The rows come from the source that the list on screen has. */
@ApplicationScoped
public class Exports {
    enum Format implements Keyed {
        CSV("text/csv; charset=UTF-8"),
        CSV_SEMICOLON("text/csv; charset=UTF-8"),
        XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
        PDF("application/pdf");

        private final String mediaType;

        Format(String mediaType) {
            this.mediaType = mediaType;
        }
    }

    static final List<Format> SPREADSHEETS = List.of(Format.CSV, Format.XLSX, Format.CSV_SEMICOLON);

    @Inject
    private TrailService trail;

    @Inject
    private OrganisationService organisation;

    <T> Response of(Caller caller, UriInfo address, Report<T> report, Shape<T> shape, boolean headersOnly) {
        // Fetched before the answer begins, so that a refusal is still an error and not a broken file.
        Page<T> first = report.rows().page(Paging.first(Limits.PAGE_ROWS));
        Format format = Input.choice(
                "format",
                address.getQueryParameters().getFirst("format"),
                shape.print() == null ? SPREADSHEETS : List.of(Format.values()));
        if (headersOnly) {
            return Response.ok()
                    .type(format.mediaType)
                    .header("X-Total-Count", first.total())
                    .build();
        }
        // The query is left out of the log, since search words are content.
        trail.exporting(caller, address.getPath(), format.key(), first.total());
        Stream<T> items = report.rows().batchesFrom(first).flatMap(List::stream);
        String name = "kartotek-" + address.getPath().replace('/', '-');
        return (format == Format.PDF
                        ? file(
                                name,
                                format,
                                out -> print(
                                        caller,
                                        report,
                                        first.total(),
                                        items,
                                        Objects.requireNonNull(shape.print()),
                                        out))
                        : table(name, format, spreadsheet(items, shape)))
                .header("X-Total-Count", first.total())
                .build();
    }

    static Response.ResponseBuilder table(String name, Format format, ExportTable table) {
        return file(name, format, out -> {
            if (format == Format.XLSX) {
                XlsxExport.write(table, out);
            } else {
                CsvExport.write(table, format == Format.CSV ? ',' : ';', out);
            }
        });
    }

    private static Response.ResponseBuilder file(String name, Format format, StreamingOutput content) {
        Response.ResponseBuilder response = Response.ok(content, format.mediaType);
        Downloads.headers(name + "." + (format == Format.CSV_SEMICOLON ? Format.CSV : format).key())
                .forEach(response::header);
        return response;
    }

    private static <T> ExportTable spreadsheet(Stream<T> items, Shape<T> shape) {
        return new ExportTable(
                shape.columns(),
                items.map(shape.json())
                        .map(json -> shape.columns().stream().map(json::cell).toList())
                        .iterator());
    }

    private <T> void print(
            Caller caller, Report<T> report, long total, Stream<T> items, Print<T> print, OutputStream out)
            throws IOException {
        User author = organisation.me(caller);
        PdfExport.write(
                new PdfExport.Heading(
                        Messages.text(print.titleKey()),
                        report.scope(),
                        report.moment(),
                        Messages.text("export.author", author.name(), author.username(), Messages.time(Instant.now())),
                        total),
                new ExportTable(
                        print.columns().stream()
                                .map(column -> Input.label(column.name()))
                                .toList(),
                        items.map(item -> print.columns().stream()
                                        .<Object>map(column -> column.text().apply(item))
                                        .toList())
                                .iterator()),
                print.widths(),
                out);
    }
}
