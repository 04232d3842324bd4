package org.kartotek.api;

import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Edit;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.JsonEdits;
import org.kartotek.common.input.Parameters;
import org.kartotek.common.input.Precondition;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.SaveResult;
import org.kartotek.review.Preview;
import org.kartotek.review.PreviewService;
import org.kartotek.review.Report;

/** What every route reads from its request, and the two ways of answering that all share: lists and previews. */
abstract class ApiResource {
    @FunctionalInterface
    interface Write<T> {
        T make(Edit edit);
    }

    private static final Shape<Preview.Change> CHANGE = Shape.of(
            change -> new Wire()
                    .user("user", change.user())
                    .id("record", change.record())
                    .put("before", change.before())
                    .put("after", change.after()),
            "user record before after");

    @Inject
    private CurrentCaller caller;

    @Inject
    private PreviewService previews;

    @Inject
    private Exports exports;

    @Context
    private UriInfo address;

    @Context
    private HttpHeaders headers;

    @Context
    private HttpServletRequest servletRequest;

    /** A HEAD request gets no content, so the trail must not say that it did. */
    boolean isHead() {
        return servletRequest.getMethod().equals(HttpMethod.HEAD);
    }

    Caller caller() {
        return caller.get();
    }

    @Nullable
    String parameter(String name) {
        return address.getQueryParameters().getFirst(name);
    }

    /** The parameters that begin with the prefix, by the rest of their names. */
    Map<String, String> parameters(String prefix) {
        return address.getQueryParameters().entrySet().stream()
                .filter(parameter -> parameter.getKey().startsWith(prefix))
                .collect(Collectors.toMap(
                        parameter -> parameter.getKey().substring(prefix.length()),
                        parameter -> parameter.getValue().getFirst()));
    }

    Parameters parameters() {
        return Parameters.of(address.getQueryParameters().keySet(), this::parameter);
    }

    Precondition expected() {
        String header = headers.getHeaderString(HttpHeaders.IF_MATCH);
        if (header == null) {
            return Precondition.ANYTHING;
        }
        return header.strip().equals("*")
                ? Precondition.PRESENT
                : Precondition.anyOf(Arrays.stream(header.split(",", -1))
                        .map(tag -> tag.strip().replaceAll("^(W/)?\"|\"$", ""))
                        .toList());
    }

    static Edit edit(InputStream body) throws IOException {
        return JsonEdits.parse(Limits.read(body, Limits.BODY_BYTES));
    }

    /** For a route whose fields are all optional. */
    static InputStream orEmptyObject(InputStream body) throws IOException {
        byte[] given = Limits.read(body, Limits.BODY_BYTES);
        return new ByteArrayInputStream(given.length == 0 ? new byte[] {'{', '}'} : given);
    }

    static <T> Response saved(SaveResult<T> saved, Function<T, Wire> json) {
        return json.apply(saved.value())
                .answer(saved.outcome() == SaveResult.Outcome.CREATED ? 201 : 200)
                .build();
    }

    <T> Response list(PagedSource<T> source, Shape<T> shape) {
        return list(new Report<>("", Instant.now(), source), shape);
    }

    <T> Response list(Report<T> report, Shape<T> shape) {
        return parameter("format") != null
                ? exports.of(caller(), address, report, shape, isHead())
                : page(report.rows().page(Paging.of(parameter("limit"), parameter("cursor"))), shape);
    }

    static <T> Response page(Page<T> page, Shape<T> shape) {
        return new Wire()
                .put("total", page.total())
                .put("items", page.items().stream().map(shape.json()).toList())
                .put("next", page.next())
                .ok();
    }

    /** Makes the change and answers, or previews it. The body is read first, so that a slow client holds up no writer. */
    <T> Response write(InputStream body, Write<T> change, Function<T, Response> answer) throws IOException {
        return write(edit(body), change, answer);
    }

    <T> Response write(Edit edit, Write<T> change, Function<T, Response> answer) {
        return isPreview() ? preview(() -> change.make(edit)) : answer.apply(change.make(edit));
    }

    /** For a change that has nothing to answer with. */
    Response write(Runnable change) {
        if (isPreview()) {
            return preview(change);
        }
        change.run();
        return Response.noContent().build();
    }

    boolean isPreview() {
        return Input.flag("preview", parameter("preview"));
    }

    Response preview(Runnable change) {
        return list(previews.of(caller(), change), CHANGE);
    }
}
