package org.kartotek.http;

import jakarta.json.JsonObjectBuilder;
import jakarta.json.spi.JsonProvider;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;
import org.kartotek.identity.SignInService;
import org.kartotek.scim.ScimSyntax;

/** An error answer of the API, as {@code application/problem+json}. Jakarta REST has no type for that format. */
public record Problem(
        int status, String code, String detail, @Nullable String field) {
    public static final String MEDIA_TYPE = "application/problem+json";

    /** The static methods of {@code Json} search for the provider at each call. */
    private static final JsonProvider JSON = JsonProvider.provider();

    public static Problem of(Refusal refusal) {
        int status = switch (refusal.kind()) {
            case UNAUTHENTICATED -> 401;
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT, HELD -> 409;
            case STALE -> 412;
            case TOO_LARGE -> 413;
            case INVALID -> 422;
            case THROTTLED -> 429;
            case NO_ROOM -> 507;
        };
        return new Problem(status, refusal.code(), refusal.detail(), status == 404 ? null : refusal.field());
    }

    public Map<String, String> headers() {
        return switch (status) {
            case 401 -> Map.of("WWW-Authenticate", "Bearer");
            case 429 -> Map.of("Retry-After", Long.toString(SignInService.WAIT.toSeconds()));
            case 503 -> Map.of("Retry-After", "2");
            default -> Map.of();
        };
    }

    public JsonObjectBuilder json() {
        JsonObjectBuilder json = JSON.createObjectBuilder()
                .add("status", status)
                .add("code", code)
                .add("detail", detail);
        return field == null ? json : json.add("field", field);
    }

    /** SCIM has an error format of its own, and no status 422. */
    public void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean scim = RequestKind.isScim(request);
        int sent = scim && status == 422 ? 400 : status;
        response.setStatus(sent);
        headers().forEach(response::setHeader);
        response.setContentType(scim ? ScimSyntax.MEDIA_TYPE : MEDIA_TYPE);
        String body = scim
                ? ScimSyntax.error(sent, code, detail).toString()
                : json().build().toString();
        byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }
}
