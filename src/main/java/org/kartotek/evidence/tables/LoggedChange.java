package org.kartotek.evidence.tables;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.kartotek.audit.Action;

/** An entry of the change log. What it does not have is empty. */
public record LoggedChange(
        long id, String actor, String action, String authority, String subject, Map<String, Values> details) {
    public record Values(String before, String after) {}

    // These checks also run with no server, where there is no provider of Jakarta JSON.
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Values NONE = new Values("", "");

    public static LoggedChange of(Row row) {
        return new LoggedChange(
                row.number("id"),
                row.text("actor"),
                row.text("action"),
                row.text("authority"),
                row.text("subject"),
                readDetails(row.text("details")));
    }

    /** Details that cannot be read count as none. The entry's hash shows that they were altered. */
    public static Map<String, Values> readDetails(String json) {
        Map<String, Values> details = new LinkedHashMap<>();
        try {
            JSON.readTree(json)
                    .forEachEntry((field, pair) -> details.put(
                            field,
                            new Values(pair.path(0).asText(""), pair.path(1).asText(""))));
            return details;
        } catch (IOException unreadable) {
            return Map.of();
        }
    }

    public boolean is(Action wanted) {
        return wanted.name().equalsIgnoreCase(action);
    }

    public String before(String field) {
        return details.getOrDefault(field, NONE).before();
    }

    public String after(String field) {
        return details.getOrDefault(field, NONE).after();
    }

    /** The key of the party that it is about. */
    public String subjectKey() {
        return subject.substring(subject.indexOf(':') + 1);
    }
}
