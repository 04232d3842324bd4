package org.kartotek.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;

/** Follows the feed as a program would. */
final class Follower {
    private final Client auditor;
    private String cursor = "";

    Follower(Client auditor) {
        this.auditor = auditor;
    }

    /** The entries since the last call. */
    List<JsonNode> catchUp(int limit) {
        List<JsonNode> entries = new ArrayList<>();
        Answer answer;
        do {
            answer = auditor.get("/audit/feed?limit=" + limit + "&cursor=" + cursor);
            entries.addAll(answer.items());
            cursor = answer.text("next");
        } while (answer.json().get("more").asBoolean());
        return entries;
    }

    String cursor() {
        return cursor;
    }

    static List<String> each(String field, List<JsonNode> entries) {
        return entries.stream().map(entry -> entry.get(field).asText()).toList();
    }
}
