package org.kartotek.http;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.kartotek.documents.DocumentService;

/** Makes the headers with which a browser saves a file under its own name, and never runs it. */
public final class Downloads {
    /**
     * The types that may be shown inline, by their first bytes in hexadecimal. HTML and SVG can run scripts, so they
     * must never be among them.
     */
    private static final Map<String, String> INLINE_TYPES = Map.of(
            "255044462d.*",
            "application/pdf",
            "89504e470d0a1a0a.*",
            "image/png",
            "ffd8ff.*",
            "image/jpeg",
            "47494638.*",
            "image/gif",
            "52494646.{8}57454250",
            "image/webp");

    private static final int SIGNATURE_BYTES = 12;
    private static final String INLINE_POLICY =
            "default-src 'none'; img-src 'self'; object-src 'self'; style-src 'unsafe-inline'; frame-ancestors 'none'";

    static final String STRICT_POLICY = "default-src 'none'; frame-ancestors 'none'";

    private Downloads() {}

    public static Map<String, String> headers(String fileName) {
        String ascii = fileName.replaceAll("[^A-Za-z0-9 ._()-]", "_");
        String encoded = URLEncoder.encode(fileName, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        return Map.of(
                "Content-Disposition",
                "attachment; filename=\"" + ascii + "\"; filename*=UTF-8''" + encoded,
                "Content-Security-Policy",
                STRICT_POLICY);
    }

    /** For a PDF that the portal has made, which the browser may show. */
    public static Map<String, String> headersToShowPdf(String fileName) {
        Map<String, String> headers = new HashMap<>(headers(fileName));
        headers.putAll(Map.of("Content-Type", "application/pdf", "Content-Security-Policy", INLINE_POLICY));
        headers.computeIfPresent("Content-Disposition", (name, value) -> value.replaceFirst("attachment", "inline"));
        return headers;
    }

    /** A file that is asked for inline is shown only if it is a PDF or a plain image, whatever its name says. */
    public static Map<String, String> headers(DocumentService.Download download, boolean inline) throws IOException {
        Map<String, String> headers = new HashMap<>(headers(download.document().name()));
        headers.put("Content-Length", Long.toString(download.document().size()));
        headers.put("Content-Type", "application/octet-stream");
        try (InputStream in = Files.newInputStream(download.file())) {
            String start = HexFormat.of().formatHex(in.readNBytes(SIGNATURE_BYTES));
            INLINE_TYPES.forEach((signature, type) -> {
                if (inline && start.matches(signature)) {
                    headers.putAll(Map.of("Content-Type", type, "Content-Security-Policy", INLINE_POLICY));
                    headers.computeIfPresent(
                            "Content-Disposition", (name, value) -> value.replaceFirst("attachment", "inline"));
                }
            });
        }
        return headers;
    }
}
