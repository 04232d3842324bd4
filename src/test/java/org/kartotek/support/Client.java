package org.kartotek.support;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/**
 * Calls the routes as one user. Bodies are JSON in which names need no quotes and strings may take single ones. A "~"
 * in a request stands for the ending that makes a {@link Town}'s keys its own.
 */
public record Client(URI portal, String ending, Map<String, String> headers) {
    public static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();

    private static volatile HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Client(URI portal) {
        this(portal, "~", Map.of());
    }

    /** From now on, and for every client. */
    public static void trust(KeyStore certificates) throws GeneralSecurityException {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(certificates);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(context)
                .build();
    }

    public Client in(String townEnding) {
        return new Client(portal, townEnding, headers);
    }

    public Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(portal, ending, more);
    }

    public Client signIn(String username, String password) {
        return with(
                "Authorization",
                "Bearer "
                        + post("/tokens", Map.of("username", username, "password", password))
                                .is(201)
                                .text("token"));
    }

    public Answer get(String route) {
        return send("GET", route, null, new byte[0]);
    }

    /** Without the header, a report would show its progress on a busy machine, and its content on an idle one. */
    public Answer page(String path) {
        return with("Prefer", "wait=60").request("GET", path, null, new byte[0]);
    }

    public Answer delete(String route) {
        return call("DELETE", route, null);
    }

    public Answer post(String route, Object body) {
        return call("POST", route, body);
    }

    public Answer put(String route, Object body) {
        return call("PUT", route, body);
    }

    public Answer patch(String route, Object body) {
        return call("PATCH", route, body);
    }

    /** Creates a record and returns its route. */
    public String record(String body) {
        return "/records/" + post("/records", body).is(201).id();
    }

    /** Shares a record and returns the share's route. */
    public String share(String record, String channel, String party) {
        return record + "/shares/"
                + post(record + "/shares", Map.of("channel", channel, "party", party))
                        .is(201)
                        .id();
    }

    public Answer upload(String record, String name, String content) {
        return sendFile(record + "/documents", name, content.getBytes(StandardCharsets.UTF_8));
    }

    public Answer sendFile(String route, String name, byte[] content) {
        ByteArrayOutputStream part = new ByteArrayOutputStream();
        part.writeBytes(("--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + name + "\"\r\n\r\n")
                .getBytes(StandardCharsets.UTF_8));
        part.writeBytes(content);
        part.writeBytes("\r\n--edge--\r\n".getBytes(StandardCharsets.UTF_8));
        return send("POST", route, "multipart/form-data; boundary=edge", part.toByteArray());
    }

    public Answer importFile(String kindAndOptions, String csv) {
        return send(
                "POST",
                "/imports/" + kindAndOptions,
                "text/csv",
                csv.replace("~", ending).getBytes(StandardCharsets.UTF_8));
    }

    public Answer call(String method, String route, Object body) {
        try {
            String json = body == null
                    ? ""
                    : JSON.writeValueAsString(body instanceof String text ? JSON.readTree(text) : body);
            return send(
                    method, route, "application/json", json.replace("~", ending).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Answer send(String method, String route, String type, byte[] body) {
        return request(method, "/api/v1" + route, type, body);
    }

    /** For any address on the server, a page's included. */
    public Answer request(String method, String path, String type, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        portal.resolve(path.replace("~", ending)).normalize())
                .timeout(Duration.ofMinutes(2))
                .method(
                        method,
                        body.length == 0
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(body));
        headers.forEach(request::header);
        if (type != null) {
            request.header("Content-Type", type);
        }
        try {
            HttpResponse<byte[]> response = http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            if (response.statusCode() == 500) {
                ServerLog.noteFailedAnswer(portal.getPort(), method + " " + path);
            }
            return new Answer(response, ending);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(method + " " + path, e);
        }
    }
}
