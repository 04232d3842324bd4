package org.kartotek.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.QueryStrings;

/** Makes one user's requests. Any answer that is not a success fails the benchmark. */
final class UserClient {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .executor(Runnable::run)
            .build();
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern VIEW_STATE =
            Pattern.compile("name=\"jakarta.faces.ViewState\"[^>]*? value=\"([^\"]+)\"");

    final String username;
    private final URI server;
    private String token;
    private String cookie = "none=";

    UserClient(URI server, String username) {
        this.server = server;
        this.username = username;
        this.token = StaffRows.token(username);
    }

    /** Signs in to an installation that was not generated. */
    UserClient withNewToken() throws IOException, InterruptedException {
        token = send("POST", "/tokens", Map.of("username", username, "password", StaffRows.PASSWORD))
                .get("token")
                .asText();
        return this;
    }

    /** Signs in through the form, as a browser would. */
    UserClient signIn() throws IOException, InterruptedException {
        Matcher state = VIEW_STATE.matcher(page("/sign-in"));
        if (!state.find()) {
            throw new IllegalStateException("The sign-in page has no form.");
        }
        String form = QueryStrings.write(Map.of(
                "form",
                "form",
                "form:username",
                username,
                "form:password",
                StaffRows.PASSWORD,
                "form:submit",
                "",
                "jakarta.faces.ViewState",
                state.group(1)));
        exchange(
                request("/sign-in")
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(form)),
                HttpResponse.BodyHandlers.ofString(),
                3);
        return this;
    }

    String page(String path) throws IOException, InterruptedException {
        return exchange(request(path), HttpResponse.BodyHandlers.ofString(), 2);
    }

    JsonNode get(String route) throws IOException, InterruptedException {
        return JSON.readTree(call("GET", route, ""));
    }

    JsonNode send(String method, String route, Map<String, ?> body) throws IOException, InterruptedException {
        return JSON.readTree(call(method, route, JSON.writeValueAsString(body)));
    }

    /** Returns the share's route. */
    String share(long record, Party party) throws IOException, InterruptedException {
        String shares = "/records/" + record + "/shares";
        return shares + "/"
                + send("POST", shares, Map.of("channel", "participant", "party", party.toString()))
                        .get("id")
                        .asText();
    }

    String call(String method, String route, String body) throws IOException, InterruptedException {
        return exchange(
                request("/api/v1" + route).method(method, HttpRequest.BodyPublishers.ofString(body)),
                HttpResponse.BodyHandlers.ofString(),
                2);
    }

    long countLines(String route) throws IOException, InterruptedException {
        try (Stream<String> lines = exchange(request("/api/v1" + route), HttpResponse.BodyHandlers.ofLines(), 2)) {
            return lines.count();
        }
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(server.resolve(path))
                .timeout(Duration.ofMinutes(10))
                .header("Cookie", cookie)
                .header("Authorization", "Bearer " + token);
    }

    private <T> T exchange(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body, int statusClass)
            throws IOException, InterruptedException {
        HttpResponse<T> response = HTTP.send(request.build(), body);
        response.headers().allValues("Set-Cookie").stream()
                .filter(set -> set.startsWith("JSESSIONID"))
                .forEach(set -> cookie = set.split(";")[0]);
        if (response.statusCode() / 100 != statusClass) {
            throw new IllegalStateException(
                    username + ": " + response + " " + Input.shortened(String.valueOf(response.body()), 300));
        }
        return response.body();
    }
}
