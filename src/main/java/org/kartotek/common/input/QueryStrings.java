package org.kartotek.common.input;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kartotek.common.Refusal;

/** The query part of an address. */
public final class QueryStrings {
    private QueryStrings() {}

    public static String write(Map<String, String> parameters) {
        return new TreeMap<>(parameters)
                .entrySet().stream()
                        .map(entry ->
                                entry.getKey() + "=" + URLEncoder.encode(entry.getValue(), StandardCharsets.UTF_8))
                        .collect(Collectors.joining("&"));
    }

    /** Refuses a parameter that is not among the names. */
    public static Parameters read(String query, List<String> names) {
        Map<String, String> given = read(query);
        Input.allowOnly(given.keySet(), names);
        return Parameters.of(names, given::get);
    }

    public static Map<String, String> read(String query) {
        Map<String, String> parameters = new LinkedHashMap<>();
        try {
            for (String pair : query.split("&", -1)) {
                String[] parts = pair.split("=", 2);
                if (!pair.isEmpty()) {
                    parameters.put(
                            parts[0], parts.length == 1 ? "" : URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
                }
            }
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("query", "invalid_value.query");
        }
        return parameters;
    }
}
