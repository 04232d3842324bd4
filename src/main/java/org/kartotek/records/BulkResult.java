package org.kartotek.records;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How many records or cases took a bulk change, and which were skipped. */
public record BulkResult(long accepted, List<Skipped> skipped) {
    public record Skipped(String id, String code, String detail) {}

    public record Cause(String detail, long count) {}

    /** Why some were skipped, the commonest cause first. */
    public List<Cause> causes() {
        Map<String, Long> counts = new LinkedHashMap<>();
        skipped.forEach(one -> counts.merge(one.detail(), 1L, Long::sum));
        return counts.entrySet().stream()
                .map(count -> new Cause(count.getKey(), count.getValue()))
                .sorted(Comparator.comparingLong(Cause::count).reversed())
                .toList();
    }
}
