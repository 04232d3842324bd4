package org.kartotek.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOConsumer;
import org.kartotek.documents.DocumentService;
import org.kartotek.reading.ReadingCopy;

/** Sends a reading copy, for the page and for the route alike. */
public record ReadingAnswer(int status, Map<String, String> headers, IOConsumer<OutputStream> content) {

    /** Logs a download of the original, if any of its content is to be sent. */
    public static ReadingAnswer of(ReadingCopy copy, HttpServletRequest request, Consumer<DocumentService.Download> log)
            throws IOException {
        boolean isHead = request.getMethod().equals("HEAD");
        if (copy instanceof ReadingCopy.File file) {
            PartialDownload part = PartialDownload.of(file.shown(), true, request);
            if (part.hasContent() && !isHead) {
                log.accept(file.original());
            }
            return new ReadingAnswer(part.status(), part.headers(), part::writeTo);
        }
        if (copy instanceof ReadingCopy.Text text) {
            if (!isHead) {
                log.accept(text.original());
            }
            Map<String, String> headers = new HashMap<>(
                    Downloads.headers(text.original().document().name() + (text.isHtml() ? ".html" : ".txt")));
            headers.put("Content-Type", (text.isHtml() ? "text/html" : "text/plain") + ";charset=UTF-8");
            return new ReadingAnswer(
                    HttpServletResponse.SC_OK,
                    headers,
                    out -> out.write(text.content().getBytes(StandardCharsets.UTF_8)));
        }
        return new ReadingAnswer(HttpServletResponse.SC_ACCEPTED, Map.of("Retry-After", "1"), out -> {});
    }

    public boolean hasContent() {
        return status == HttpServletResponse.SC_OK || status == HttpServletResponse.SC_PARTIAL_CONTENT;
    }
}
