package org.kartotek.leaks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.kartotek.support.Answer;

/** All that an answer shows, as text. */
final class Seen {
    private static final Set<String> PASSING_HEADERS =
            Set.of("date", "connection", "x-request-id", "content-length", "transfer-encoding", "set-cookie", "etag");
    private static final Pattern TIMES_AND_TOKENS = Pattern.compile(String.join(
            "|",
            "\\d{4}-\\d\\d-\\d\\d(T[\\d:.]+Z)?",
            "\\d\\d? [A-Z][a-z]{2,8} \\d{4}",
            "\\d\\d:\\d\\d(:\\d\\d)?",
            "127\\.0\\.0\\.1:\\d+",
            "(?<=nonce[-=][\"']?|[tT]oken\" value=\"|data-token=\"|token\":\"|id=\"secret\" class=\"below\">|csp\\.init\\(')[\\w+/=-]{16,}",
            "-?\\d{10,}:-?\\d{10,}",
            "(?<=type=\"hidden\" name=\"id\" value=\")\\d+",
            "\\b[0-9a-f]{16}\\b",
            "(?<=/dav/)[0-9a-f]{48}",
            // A PDF has the time at which it was made, so two of the same letter differ.
            "[0-9a-f]{64}(?=\",\"approval\")",
            "(?<=\"version\":\")[^\"]+"));

    private Seen() {}

    static String in(Answer answer) {
        Map<String, List<String>> headers =
                new TreeMap<>(answer.response().headers().map());
        headers.keySet().removeAll(PASSING_HEADERS);
        try {
            return answer.status() + " " + headers + "\n"
                    + text(answer.response().body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String withoutTimesAndTokens(String seen) {
        return TIMES_AND_TOKENS.matcher(seen).replaceAll("*");
    }

    private static String text(byte[] body) throws IOException {
        String plain = new String(body, StandardCharsets.UTF_8);
        if (plain.startsWith("%PDF")) {
            try (PDDocument pdf = Loader.loadPDF(body)) {
                return pdf.getDocumentInformation().getTitle() + new PDFTextStripper().getText(pdf);
            }
        }
        if (!plain.startsWith("PK")) {
            return plain;
        }
        StringBuilder parts = new StringBuilder();
        try (ZipFile zip = ZipFile.builder().setByteArray(body).get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                parts.append(entry.getName())
                        .append('\n')
                        .append(text(zip.getInputStream(entry).readAllBytes()));
            }
        }
        return parts.toString();
    }
}
