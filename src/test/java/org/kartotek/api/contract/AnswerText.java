package org.kartotek.api.contract;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.kartotek.support.Answer;

/** An answer as short text, with a placeholder for whatever differs from run to run. */
final class AnswerText {
    private static final List<String> HEADERS = List.of(
            "Content-Type",
            "ETag",
            "Location",
            "Content-Disposition",
            "X-Total-Count",
            "WWW-Authenticate",
            "Retry-After");
    private static final Pattern PROBLEM = Pattern.compile(
            "(\\d+) application/problem\\+json "
                    + "\\{\"status\":\\1,\"code\":\"(\\w+)\",\"detail\":\"((?:[^\"\\\\]|\\\\.)*+)\"(?:,\"field\":\"([^\"]*)\")?}");
    /** These count up with each probe that succeeds. */
    private static final Set<String> RUNNING = Set.of("id", "number", "version");

    private AnswerText() {}

    static String of(Answer answer) {
        String text = headers(answer) + " " + steady(body(answer));
        if (text.contains("tokenScope") || text.contains("serverAnswer")) {
            // A mailbox's version depends on its secret, which is encrypted anew each time, and a dispatch's on when it
            // was queued.
            text = text.replaceAll("\\b[0-9a-f]{16}\\b", "<version>");
        }
        Matcher problem = PROBLEM.matcher(text);
        return problem.matches()
                ? problem.replaceFirst(problem.group(4) == null ? "$1 $2: $3" : "$1 $2 at $4: $3")
                : text;
    }

    static String headers(Answer answer) {
        StringBuilder text = new StringBuilder().append(answer.status());
        for (String name : HEADERS) {
            if (answer.header(name) != null) {
                text.append(name.equals("Content-Type") ? " " : " " + name + "=")
                        .append(answer.header(name));
            }
        }
        return steady(text.toString())
                .replace(" application/json", " json")
                .replaceFirst("Content-Disposition=attachment; filename=\"(.*)\"; filename\\*=UTF-8''\\1", "file=$1");
    }

    /** Of a success, only the fields that differ from those of another. */
    static String comparedWith(Answer other, Answer answer) {
        if (answer.status() >= 300 || other.status() >= 300 || !answer.body().startsWith("{")) {
            return of(answer);
        }
        JsonNode before = other.json();
        StringBuilder text = new StringBuilder().append(answer.status());
        answer.json().forEachEntry((field, value) -> {
            String shown = steady("\"" + field + "\":" + value);
            if (!RUNNING.contains(field) && !shown.equals(steady("\"" + field + "\":" + before.get(field)))) {
                text.append(' ').append(shown);
            }
        });
        return text.toString();
    }

    private static String steady(String text) {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        return text.replaceAll("(?<=\"token\":\")[^\"]+", "<token>")
                .replaceAll("(?<=/dav/)[0-9a-f]{48}", "<secret>")
                .replaceAll("(?m)(?<=\"id\":\"|Token: |^)[0-9a-f]{16}\\b", "<id>")
                .replaceAll("kartotek-\\d{8}T\\d+Z\\.zip(\",\"size\":|,)\\d+", "<backup>$1<size>")
                .replaceAll("http://(127\\.0\\.0\\.1|localhost):\\d+", "<server>")
                .replaceAll(
                        "\\b(?!2020|299)\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(\\.\\d{3}|\\.\\d{6}|\\.\\d{9})?Z",
                        "<time>")
                .replaceAll("\\b\\d\\d? \\p{L}{3,9}\\.? (?!2020|299)\\d{4}(,? \\d\\d:\\d\\d(:\\d\\d)?)?", "<day>")
                .replace(today.toString(), "<today>")
                .replace(today.plusDays(30).toString(), "<soon>")
                .replaceAll("\\b" + today.getYear() + "(?=[/-]\\d)", "<year>")
                .replaceAll("\\b[0-9a-f]{64}\\b", "<hash>")
                .replaceAll("x{20,}", "<long>");
    }

    private static String body(Answer answer) {
        String text = answer.body();
        try {
            if (text.startsWith("%PDF")) {
                try (PDDocument pdf = Loader.loadPDF(answer.response().body())) {
                    return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
                }
            }
            if (text.startsWith("PK")) {
                try (ZipFile zip =
                        ZipFile.builder().setByteArray(answer.response().body()).get()) {
                    List<String> names = new ArrayList<>();
                    Collections.list(zip.getEntries()).forEach(entry -> names.add(entry.getName()));
                    return names.toString();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.replace("\uFEFF", "<BOM>\n");
    }
}
