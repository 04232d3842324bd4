package org.kartotek.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.kartotek.documents.DocumentService;

/**
 * Answers a request for a file, by its {@code Range}, {@code If-Range} and {@code If-None-Match} headers.
 *
 * @param status 200, 206, 304 or 416
 */
public record PartialDownload(int status, Path file, long first, long length, Map<String, String> headers) {
    /** A request for several ranges gets the whole file, as HTTP allows. */
    private static final Pattern ONE_RANGE = Pattern.compile("(?i)bytes=\\s*([0-9]{0,18})-([0-9]{0,18})\\s*");

    public static PartialDownload of(DocumentService.Download download, boolean inline, HttpServletRequest request)
            throws IOException {
        long size = download.document().size();
        // The same tag as If-Match takes. A version's bytes never change.
        String tag = "\"" + download.document().version() + "\"";
        Map<String, String> headers = new HashMap<>(Map.of("ETag", tag, "Accept-Ranges", "bytes"));
        if (Collections.list(request.getHeaders("If-None-Match")).stream()
                .flatMap(line -> Arrays.stream(line.split(",", -1)))
                .map(given -> given.strip().replaceFirst("^W/", ""))
                .anyMatch(given -> given.equals(tag) || given.equals("*"))) {
            return new PartialDownload(HttpServletResponse.SC_NOT_MODIFIED, download.file(), 0, 0, headers);
        }
        Matcher range = ONE_RANGE.matcher(Objects.toString(request.getHeader("Range"), ""));
        if (!range.matches() || !isValid(range) || !tag.equals(Objects.toString(request.getHeader("If-Range"), tag))) {
            headers.putAll(Downloads.headers(download, inline));
            return new PartialDownload(HttpServletResponse.SC_OK, download.file(), 0, size, headers);
        }
        boolean fromEnd = range.group(1).isEmpty();
        long first = fromEnd ? Math.max(0, size - Long.parseLong(range.group(2))) : Long.parseLong(range.group(1));
        long last = fromEnd || range.group(2).isEmpty() ? size - 1 : Math.min(size - 1, Long.parseLong(range.group(2)));
        if (first > last) {
            headers.put("Content-Range", "bytes */" + size);
            return new PartialDownload(
                    HttpServletResponse.SC_REQUESTED_RANGE_NOT_SATISFIABLE, download.file(), 0, 0, headers);
        }
        headers.putAll(Downloads.headers(download, inline));
        headers.put("Content-Range", "bytes " + first + "-" + last + "/" + size);
        headers.put("Content-Length", Long.toString(last - first + 1));
        return new PartialDownload(
                HttpServletResponse.SC_PARTIAL_CONTENT, download.file(), first, last - first + 1, headers);
    }

    /** Whether the answer has any of the file, and so counts as a download. */
    public boolean hasContent() {
        return status == HttpServletResponse.SC_OK || status == HttpServletResponse.SC_PARTIAL_CONTENT;
    }

    public void writeTo(OutputStream out) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            content.skipNBytes(first);
            IOUtils.copyLarge(content, out, 0, length);
        }
    }

    private static boolean isValid(Matcher range) {
        if (range.group(1).isEmpty() || range.group(2).isEmpty()) {
            return !range.group(1).equals(range.group(2));
        }
        return Long.parseLong(range.group(1)) <= Long.parseLong(range.group(2));
    }
}
