package org.kartotek.benchmark.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.impl.bootstrap.HttpRequester;
import org.apache.hc.core5.http.impl.bootstrap.RequesterBootstrap;
import org.apache.hc.core5.http.io.SocketConfig;
import org.apache.hc.core5.http.io.entity.EntityUtils;
import org.apache.hc.core5.http.io.entity.StringEntity;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.http.protocol.HttpCoreContext;
import org.apache.hc.core5.util.Timeout;
import org.kartotek.access.Party;
import org.kartotek.benchmark.data.StaffRows;
import org.kartotek.common.input.QueryStrings;

/**
 * Makes one user's requests, and throws for any answer that is not a success. It shares the cores with the server, so it
 * uses a plain blocking client.
 */
public final class UserClient {
    /** The server answered 503 with {@code Retry-After}. */
    public static final class Refused extends IOException {
        private static final long serialVersionUID = 1;

        Refused() {
            super("The server refused the request as busy.");
        }
    }

    public interface Request {
        void send() throws IOException;
    }

    private interface BodyReader<T> {
        T read(HttpEntity body) throws IOException;
    }

    private static final int CONNECTIONS = 2_000;
    private static final Timeout PATIENCE = Timeout.ofMinutes(30);
    private static final HttpRequester HTTP = RequesterBootstrap.bootstrap()
            .setMaxTotal(CONNECTIONS)
            .setDefaultMaxPerRoute(CONNECTIONS)
            // A connection is given up before the server can close it for being idle.
            .setTimeToLive(Timeout.ofSeconds(15))
            .setSocketConfig(SocketConfig.custom().setSoTimeout(PATIENCE).build())
            .create();
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern VIEW_STATE =
            Pattern.compile("name=\"jakarta.faces.ViewState\"[^>]*? value=\"([^\"]+)\"");
    private static final int SUCCESS = 2;
    private static final int REDIRECT = 3;

    private final String username;
    private final HttpHost server;
    private volatile String cookie = "none=";

    UserClient(URI server, String username) {
        this.server = HttpHost.create(server);
        this.username = username;
    }

    /** Sends it again for as long as it is refused, but gives up after a minute. */
    public static void untilAdmitted(Request request) throws IOException, InterruptedException {
        for (int tries = 0; tries < 600; tries++) {
            try {
                request.send();
                return;
            } catch (Refused refused) {
                Thread.sleep(100);
            }
        }
        request.send();
    }

    public String username() {
        return username;
    }

    boolean isReady() {
        try {
            open("/health");
            return true;
        } catch (IOException notYet) {
            return false;
        }
    }

    /** Signs in through the form, as a browser would. */
    public UserClient signIn() throws IOException {
        Matcher state = VIEW_STATE.matcher(exchange(pageRequest("GET", "/sign-in"), SUCCESS, UserClient::text));
        if (!state.find()) {
            throw new IllegalStateException("The sign-in page has no form.");
        }
        String form = QueryStrings.write(Map.ofEntries(
                Map.entry("form", "form"),
                Map.entry("form:username", username),
                Map.entry("form:password", StaffRows.PASSWORD),
                Map.entry("form:submit", ""),
                Map.entry("jakarta.faces.ViewState", state.group(1))));
        ClassicHttpRequest post = pageRequest("POST", "/sign-in");
        post.setEntity(new StringEntity(form, ContentType.APPLICATION_FORM_URLENCODED));
        exchange(post, REDIRECT, UserClient::skip);
        return this;
    }

    /** Receives a page to its end. */
    public void open(String path) throws IOException {
        exchange(pageRequest("GET", path), SUCCESS, UserClient::skip);
    }

    public JsonNode get(String route) throws IOException {
        return JSON.readTree(call("GET", route, ""));
    }

    public JsonNode send(String method, String route, Map<String, ?> body) throws IOException {
        return send(method, route, JSON.writeValueAsString(body));
    }

    public JsonNode send(String method, String route, String body) throws IOException {
        return JSON.readTree(call(method, route, body));
    }

    /** Returns the share's route. */
    public String share(long record, Party party) throws IOException {
        String shares = "/records/" + record + "/shares";
        JsonNode share = send("POST", shares, Map.of("channel", "participant", "party", party.toString()));
        return shares + "/" + share.get("id").asText();
    }

    public String call(String method, String route, String body) throws IOException {
        ClassicHttpRequest request = routeRequest(method, route);
        if (!body.isEmpty()) {
            request.setEntity(new StringEntity(body, (ContentType) null));
        }
        return exchange(request, SUCCESS, UserClient::text);
    }

    public long countLines(String route) throws IOException {
        return exchange(
                routeRequest("GET", route),
                SUCCESS,
                body -> new BufferedReader(new InputStreamReader(body.getContent(), StandardCharsets.UTF_8))
                        .lines()
                        .count());
    }

    private ClassicHttpRequest pageRequest(String method, String path) {
        ClassicHttpRequest request = new BasicClassicHttpRequest(method, server, path);
        request.addHeader("Cookie", cookie);
        return request;
    }

    private ClassicHttpRequest routeRequest(String method, String route) {
        ClassicHttpRequest request = new BasicClassicHttpRequest(method, server, "/api/v1" + route);
        request.addHeader("Authorization", "Bearer " + StaffRows.token(username));
        return request;
    }

    private <T> T exchange(ClassicHttpRequest request, int statusClass, BodyReader<T> reader) throws IOException {
        try (ClassicHttpResponse response = HTTP.execute(server, request, PATIENCE, HttpCoreContext.create())) {
            for (Header set : response.getHeaders("Set-Cookie")) {
                if (set.getValue().startsWith("JSESSIONID")) {
                    cookie = set.getValue().split(";", 2)[0];
                }
            }
            HttpEntity body = response.getEntity() == null ? new StringEntity("") : response.getEntity();
            if (response.getCode() / 100 == statusClass) {
                return reader.read(body);
            }
            String answer = text(body);
            if (response.getCode() == 503 && response.containsHeader("Retry-After")) {
                throw new Refused();
            }
            throw new IOException("%s as %s gave %d: %.300s".formatted(request, username, response.getCode(), answer));
        } catch (HttpException e) {
            throw new IOException(e);
        }
    }

    private static String text(HttpEntity body) throws IOException {
        return new String(EntityUtils.toByteArray(body), StandardCharsets.UTF_8);
    }

    private static boolean skip(HttpEntity body) throws IOException {
        EntityUtils.consume(body);
        return true;
    }
}
