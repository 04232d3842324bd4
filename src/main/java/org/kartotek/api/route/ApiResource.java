package org.kartotek.api.route;

import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Right;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Parameters;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.plans.PlanRunner;
import org.kartotek.records.plans.Planner;
import org.kartotek.review.Preview;
import org.kartotek.review.PreviewService;
import org.kartotek.review.Report;

/** The base of the resources. It gives them the caller and the query, and answers with lists and previews. */
public abstract class ApiResource {
    @FunctionalInterface
    protected interface Write<T> {
        T make();
    }

    /** One line of a preview. */
    public record AccessChangeJson(
            String user,
            RecordId record,
            Right before,
            Right after,

            @Schema(description = "When the new right ends, if a share on a changed record gives it for a time")
            @Nullable
            Instant until) {
        static AccessChangeJson of(Preview.Change change) {
            return new AccessChangeJson(
                    Keys.of(change.user()),
                    RecordId.of(change.record()),
                    change.before(),
                    change.after(),
                    change.until());
        }
    }

    @Inject
    private CurrentCaller caller;

    @Inject
    private PreviewService previews;

    @Inject
    private PlanRunner plans;

    @Inject
    private ListExport exports;

    @Context
    private UriInfo address;

    @Context
    private HttpServletRequest request;

    protected Caller caller() {
        return caller.get();
    }

    /** A HEAD request gets no content, so a route must not log it as a view, a download or an export. */
    protected boolean isHead() {
        return request.getMethod().equals(HttpMethod.HEAD);
    }

    protected HttpServletRequest request() {
        return request;
    }

    protected FilePart uploadedFile() throws IOException {
        return FilePart.of(request);
    }

    protected @Nullable String parameter(String name) {
        return address.getQueryParameters().getFirst(name);
    }

    protected boolean flag(String name) {
        return Input.flag(name, parameter(name));
    }

    /** For a parameter that is either left out or has this one value. */
    protected void refuseOtherThan(String name, String onlyValue) {
        String value = parameter(name);
        if (value != null && !value.equals(onlyValue)) {
            throw Refusal.invalid(name, "invalid_value.choice", name, Input.quoted(value), onlyValue);
        }
    }

    protected Parameters parameters() {
        return Parameters.of(address.getQueryParameters().keySet(), this::parameter);
    }

    /** The parameters that begin with the prefix, by the rest of their names. */
    protected Map<String, String> parametersAfter(String prefix) {
        return address.getQueryParameters().entrySet().stream()
                .filter(parameter -> parameter.getKey().startsWith(prefix))
                .collect(Collectors.toMap(
                        parameter -> parameter.getKey().substring(prefix.length()),
                        parameter -> parameter.getValue().getFirst()));
    }

    protected <T, J extends Record> ListAnswer<J> list(PagedSource<T> rows, Class<J> type, Function<T, J> json) {
        return list(new Report<>("", Instant.now(), rows), type, json, null);
    }

    /** For a request with a {@code format}, where the file has other fields than the JSON list. */
    protected <T, R extends Record, J> ListAnswer<J> export(PagedSource<T> rows, Class<R> type, Function<T, R> row) {
        return new ListAnswer<>(list(rows, type, row).response());
    }

    /** The same for a report, whose file may be a PDF. */
    protected <T, R extends Record, J> ListAnswer<J> export(
            Report<T> report, Class<R> type, Function<T, R> row, PdfLayout<T> layout) {
        return new ListAnswer<>(list(report, type, row, layout).response());
    }

    /** Answers with a page, or with a file if the request has a {@code format}. With a layout, that may be a PDF. */
    protected <T, J extends Record> ListAnswer<J> list(
            Report<T> report, Class<J> type, Function<T, J> json, @Nullable PdfLayout<T> layout) {
        if (parameter("format") != null) {
            ListExport.Content<T> content = new ListExport.Content<>(report, AnswerFields.columns(type), json, layout);
            return new ListAnswer<>(exports.respond(caller(), address, content, isHead()));
        }
        Page<T> page = report.rows().page(Paging.of(parameter("limit"), parameter("cursor")));
        return new ListAnswer<>(
                Answer.ok(page.mapItems(items -> items.stream().map(json).toList()))
                        .response());
    }

    /** Makes the change and answers with its result, unless the request asks for a preview. */
    protected <T, J> Previewable<J> write(Write<T> change, Function<T, Answer<J>> answer) {
        return new Previewable<>(flag("preview") ? preview(change::make) : answer.apply(change.make()));
    }

    /** For a change to many records or cases. */
    protected <T, J> Previewable<J> writeMany(Planner<T> planner, Function<T, Answer<J>> answer) {
        if (flag("preview")) {
            return new Previewable<>(
                    preview(previews.preview(planner, new Progress()).preview()));
        }
        return new Previewable<>(answer.apply(plans.run(planner)));
    }

    /** For a change that has nothing to answer with. */
    protected Previewable<Void> write(Runnable change) {
        if (flag("preview")) {
            return new Previewable<>(preview(change));
        }
        change.run();
        return new Previewable<>(Answer.of(Response.noContent()));
    }

    protected ListAnswer<AccessChangeJson> preview(Runnable change) {
        return preview(previews.preview(caller(), change));
    }

    protected ListAnswer<AccessChangeJson> preview(Preview preview) {
        return list(preview, AccessChangeJson.class, AccessChangeJson::of);
    }
}
