package org.kartotek.api.route;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.kartotek.organisation.SaveResult;

/**
 * A response whose body has the type {@code T}, for the compiler and the OpenAPI document. A resource method that needs only a 200
 * returns the record itself.
 */
public sealed class Answer<T> permits ListAnswer, Previewable {
    private final Response response;

    Answer(Response response) {
        this.response = response;
    }

    /** For a response that is built by hand, such as a file or a 503. */
    public static <T> Answer<T> of(Response.ResponseBuilder response) {
        return new Answer<>(response.build());
    }

    public static <T extends Record> Answer<T> ok(T body) {
        return of(JsonAnswers.response(200, body));
    }

    public static <T extends Record> Answer<T> created(T body) {
        return of(JsonAnswers.response(201, body));
    }

    /** The path is that of the new thing, below {@code /api/v1/}. */
    public static <T extends Record> Answer<T> created(T body, String path) {
        return of(JsonAnswers.response(201, body).header(HttpHeaders.LOCATION, "/api/v1/" + path));
    }

    /** The answer to a PUT. */
    public static <V, T extends Record> Answer<T> createdOrReplaced(SaveResult<V> saved, Function<V, T> json) {
        T body = json.apply(saved.value());
        return saved.outcome() == SaveResult.Outcome.CREATED ? created(body) : ok(body);
    }

    Response response() {
        return response;
    }
}
