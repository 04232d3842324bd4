package org.kartotek.api.route;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.exports.ExportTable;
import org.kartotek.exports.PdfExport;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.review.Report;
import org.kartotek.review.TrailService;

/** Sends a whole list as a file, a page at a time. The rows come from the same source as those of the JSON list. */
@ApplicationScoped
public class ListExport {
    record Content<T>(
            Report<T> report,
            List<String> columns,
            Function<T, ? extends Record> json,
            @Nullable PdfLayout<T> layout) {}

    private static final String TOTAL = "X-Total-Count";

    @Inject
    private TrailService trail;

    @Inject
    private OrganisationService organisation;

    <T> Response respond(Caller caller, UriInfo address, Content<T> content, boolean headersOnly) {
        Report<T> report = content.report();
        PdfLayout<T> layout = content.layout();
        // The first page is read before the answer begins, so that a refusal is still an error and not a broken file.
        Page<T> first = report.rows().page(Paging.first(Limits.PAGE_ROWS));
        ExportFormat format = Input.choice(
                "format",
                address.getQueryParameters().getFirst("format"),
                layout == null ? ExportFormat.SPREADSHEETS : List.of(ExportFormat.values()));
        if (headersOnly) {
            return Response.ok()
                    .type(format.mediaType)
                    .header(TOTAL, first.total())
                    .build();
        }
        // The query is left out of the log, since search words are content.
        trail.logExport(caller, address.getPath(), format.key(), first.total());
        Stream<T> items = report.rows().batchesFrom(first).flatMap(List::stream);
        String name = "kartotek-" + address.getPath().replace('/', '-');
        Response.ResponseBuilder file = layout != null && format == ExportFormat.PDF
                ? format.download(
                        name,
                        out -> PdfExport.write(
                                heading(caller, report, layout, first.total()),
                                layout.table(items),
                                layout.widths(),
                                out))
                : format.download(name, spreadsheet(content.columns(), items.map(content.json())));
        return file.header(TOTAL, first.total()).build();
    }

    private PdfExport.Heading heading(Caller caller, Report<?> report, PdfLayout<?> layout, long total) {
        User author = organisation.currentUser(caller);
        return new PdfExport.Heading(
                Messages.text(layout.titleKey()),
                report.scope(),
                report.moment(),
                Messages.text("export.author", author.name(), author.username(), Messages.time(Instant.now())),
                total,
                report.notes());
    }

    private static ExportTable spreadsheet(List<String> columns, Stream<? extends Record> items) {
        return new ExportTable(
                columns,
                items.map(AnswerFields::values)
                        .map(values -> columns.stream()
                                .map(column -> cell(values.get(column)))
                                .toList())
                        .iterator());
    }

    /** A list is joined by bars, as imports read it. */
    private static Object cell(@Nullable Object value) {
        return switch (value) {
            case Number number -> number;
            case Collection<?> items ->
                items.stream().map(item -> cell(item).toString()).collect(Collectors.joining(" | "));
            case CellText nested -> nested.cellText();
            case null -> AnswerFields.text(null);
            default -> AnswerFields.text(value);
        };
    }
}
