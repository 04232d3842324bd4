package org.kartotek.dav;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;

/**
 * litmus begins by making a folder, and puts its files there. This stands in for that folder alone. Each file in it is an
 * attachment with a link of its own, and every request for the file goes to that link.
 */
final class LitmusFolder implements AutoCloseable {

    private static final List<String> SENT =
            List.of("If", "Depth", "Timeout", "Lock-Token", "Destination", "Overwrite");
    private static final List<String> ANSWERED = List.of("DAV", "Allow", "ETag", "Lock-Token", "Content-Type");

    private final HttpServer server;
    private final Map<String, String> links = new HashMap<>();
    private final Client owner;
    private final String record;

    LitmusFolder(Client owner, String record) throws IOException {
        this.owner = owner;
        this.record = record;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                serve(exchange);
            }
        });
        server.start();
    }

    String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serve(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getRawPath();
        String method = exchange.getRequestMethod();
        byte[] body = exchange.getRequestBody().readAllBytes();
        if (path.equals("/litmus/") && (method.equals("MKCOL") || method.equals("DELETE"))) {
            exchange.sendResponseHeaders(method.equals("MKCOL") ? 201 : 204, -1);
            return;
        }
        String link = links.computeIfAbsent(
                path,
                name -> EditLinksIT.linkTo(
                        owner,
                        "/documents/" + owner.upload(record, "file.txt", "").id()));
        String target = path.endsWith("/") ? link.replace("file.txt", "") : link;
        Client client = new Client(Portal.address());
        for (String header : SENT) {
            String value = exchange.getRequestHeaders().getFirst(header);
            client = value == null ? client : client.with(header, value);
        }
        Answer answer = client.request(method, target, null, body);
        ANSWERED.stream()
                .filter(header -> answer.header(header) != null)
                .forEach(header -> exchange.getResponseHeaders().set(header, answer.header(header)));
        boolean isXml = Objects.toString(answer.header("Content-Type")).contains("xml");
        byte[] content = isXml
                ? answer.body().replace(target, path).getBytes(StandardCharsets.UTF_8)
                : answer.response().body();
        exchange.sendResponseHeaders(answer.status(), content.length == 0 ? -1 : content.length);
        exchange.getResponseBody().write(content);
    }
}
