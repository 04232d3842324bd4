package org.kartotek.warmup;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.SocketFactory;

/**
 * Sends one user's requests to this server, on a plain socket. The JDK's older client cannot send PATCH, and its newer one
 * would take much of the compiler's time for itself.
 */
final class WarmUpClient {
    /** Where the requests go, and how many have been sent and have failed. */
    record Target(SocketFactory sockets, int port, WarmUpKey key, AtomicInteger sent, AtomicInteger failed) {}

    private static final int TIMEOUT_MILLIS = 20_000;
    private static final Pattern COOKIE = Pattern.compile("(?i)\r\nSet-Cookie: (JSESSIONID=[^;\r]+)");

    private final Target target;
    private final String userHeader;
    private String cookieHeader = "";

    WarmUpClient(Target target, OptionalInt user) {
        this.target = target;
        this.userHeader = user.isPresent() ? WarmUpListener.USER + ": " + user.getAsInt() + "\r\n" : "";
    }

    String get(String address) throws IOException {
        return send("GET", address, "");
    }

    /** Returns the whole answer, with its headers. A body is JSON for a route, and a form for a page. */
    String send(String method, String address, String body) throws IOException {
        boolean route = address.startsWith("/api/");
        String request = method + " " + address + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
                + WarmUpKey.HEADER + ": " + target.key().secret() + "\r\n" + userHeader + cookieHeader
                + (route ? "Authorization: Bearer none\r\n" : "Accept-Language: en\r\n")
                + (body.isEmpty()
                        ? ""
                        : "Content-Type: application/" + (route ? "json" : "x-www-form-urlencoded") + "\r\n")
                + "Content-Length: " + body.length() + "\r\n\r\n" + body;
        try (Socket socket = target.sockets().createSocket(InetAddress.getLoopbackAddress(), target.port())) {
            socket.setSoTimeout(TIMEOUT_MILLIS);
            socket.getOutputStream().write(request.getBytes(StandardCharsets.ISO_8859_1));
            String answer = new String(socket.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
            Matcher cookie = COOKIE.matcher(answer).region(0, Math.max(0, answer.indexOf("\r\n\r\n")));
            if (cookie.find()) {
                cookieHeader = "Cookie: " + cookie.group(1) + "\r\n";
            }
            target.sent().incrementAndGet();
            if (!answer.startsWith("HTTP/1.1 2") && !answer.startsWith("HTTP/1.1 3")) {
                target.failed().incrementAndGet();
            }
            return answer;
        }
    }

    /** Returns the first group of each match. */
    static List<String> find(Pattern pattern, String answer) {
        return pattern.matcher(answer).results().map(match -> match.group(1)).toList();
    }
}
