package org.kartotek.http;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Headers that make a browser save a file under its own name, and never show or run it. */
public final class Downloads {
    public static final String MEDIA_TYPE = "application/octet-stream";

    static final String RUN_NOTHING = "default-src 'none'; frame-ancestors 'none'";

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
                RUN_NOTHING);
    }
}
