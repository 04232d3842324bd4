package org.kartotek.common.input;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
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
        Edit given = read(query);
        given.allowOnly(names);
        return Parameters.of(names, given::text);
    }

    public static Edit read(String query) {
        Edit edit = new Edit();
        try {
            Arrays.stream(query.split("&", -1))
                    .filter(pair -> !pair.isEmpty())
                    .map(pair -> pair.split("=", 2))
                    .forEach(pair -> edit.set(
                            pair[0], pair.length == 1 ? null : URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("query", "invalid_value.query");
        }
        return edit;
    }
}
