package org.kartotek.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.Base64;
import java.util.Locale;
import java.util.Objects;
import org.kartotek.common.Messages;
import org.kartotek.common.Sha256;
import org.kartotek.common.UserLocale;

/**
 * Answers a request that is refused because the server is overloaded. It uses neither the database nor Faces, and its
 * page needs no other file. The page's button reloads it, so the browser sends a form again, with its passwords and files.
 */
final class BusyAnswer {
    private static final String PAGE = readPage();
    private static final String SCRIPT = PAGE.replaceFirst("(?s).*<script>(.*)</script>.*", "$1");
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; "
            + "frame-ancestors 'none'; script-src 'sha256-"
            + Base64.getEncoder().encodeToString(Sha256.digest().digest(SCRIPT.getBytes(StandardCharsets.UTF_8))) + "'";

    private BusyAnswer() {}

    static void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Metrics.countRefusal(request);
        Locale language = Sessions.findLanguage(request).orElseGet(() -> RequestLocales.browserLanguage(request));
        UserLocale.Scope scope = new UserLocale(language, ZoneId.systemDefault()).enter();
        try {
            Problem problem = new Problem(503, "overloaded", Messages.text("route.overloaded"), null);
            if (RequestKind.isApi(request)) {
                problem.send(request, response);
            } else {
                response.setStatus(problem.status());
                problem.headers().forEach(response::setHeader);
                sendPage(request, response, language);
            }
        } finally {
            scope.close();
        }
        discardBody(request, response);
    }

    private static void sendPage(HttpServletRequest request, HttpServletResponse response, Locale language)
            throws IOException {
        boolean isForm = RequestKind.isSave(request);
        byte[] page = PAGE.replace("{language}", language.getLanguage())
                .replace("{heading}", Messages.text("busy.heading"))
                .replace("{text}", Messages.text(isForm ? "busy.form" : "busy.page"))
                .replace("{button}", Messages.text(isForm ? "busy.sendAgain" : "busy.tryAgain"))
                // The button would send another site's form again as if it were the portal's own.
                .replace("{hidden}", isForm && RequestFilter.isFromAnotherSite(request) ? "hidden" : "")
                .getBytes(StandardCharsets.UTF_8);
        response.setHeader("Content-Security-Policy", POLICY);
        response.setContentType("text/html;charset=UTF-8");
        response.setContentLength(page.length);
        response.getOutputStream().write(page);
    }

    /** Payara closes the connection after a 503. A client that is still sending would get a reset, and not the answer. */
    private static void discardBody(HttpServletRequest request, HttpServletResponse response) {
        if (RequestKind.isSave(request)) {
            try {
                response.flushBuffer();
                InputStream body = request.getInputStream();
                byte[] buffer = new byte[8192];
                long left = RequestKind.sizeLimit(request);
                for (int read = 0; read >= 0 && left >= 0; read = body.read(buffer)) {
                    left -= read;
                }
            } catch (IOException expected) {
                // The client has read the answer and stopped sending.
            }
        }
    }

    private static String readPage() {
        try (InputStream page = Objects.requireNonNull(BusyAnswer.class.getResourceAsStream("busy.html"))) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
