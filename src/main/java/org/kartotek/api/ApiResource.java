package org.kartotek.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Edit;
import org.kartotek.common.Expected;
import org.kartotek.common.JsonEdits;
import org.kartotek.common.Limits;
import org.kartotek.common.Page;
import org.kartotek.common.Paging;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.Saved;

/** What every route reads from its request. */
abstract class ApiResource {
    @Inject
    private CurrentCaller caller;

    @Context
    private UriInfo address;

    @Context
    private HttpHeaders headers;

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

    Paging paging() {
        return Paging.of(parameter("limit"), parameter("cursor"));
    }

    Expected expected() {
        String header = headers.getHeaderString(HttpHeaders.IF_MATCH);
        if (header == null) {
            return Expected.ANYTHING;
        }
        return header.strip().equals("*")
                ? Expected.PRESENT
                : Expected.anyOf(Arrays.stream(header.split(",", -1))
                        .map(tag -> tag.strip().replaceAll("^(W/)?\"|\"$", ""))
                        .toList());
    }

    static Edit edit(InputStream body) throws IOException {
        return JsonEdits.parse(Limits.read(body, Limits.BODY_BYTES));
    }

    static <T> Response saved(Saved<T> saved, Function<T, Wire> json) {
        return json.apply(saved.value())
                .answer(saved.outcome() == Saved.Outcome.CREATED ? 201 : 200)
                .build();
    }

    /** A list that is small enough to hold whole, in order of the key. */
    <T> Response list(List<T> all, Function<T, String> key, Function<T, Wire> json) {
        return list(Page.of(all, key, paging()), json);
    }

    static <T> Response list(Page<T> page, Function<T, Wire> json) {
        return new Wire()
                .put("total", page.total())
                .put("items", page.items().stream().map(json).toList())
                .put("next", page.next())
                .ok();
    }

    /** A key that sorts as the number does. */
    static String inOrder(long id) {
        return String.format(Locale.ROOT, "%019d", id);
    }
}
