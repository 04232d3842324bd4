package org.kartotek.benchmark.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Looks up a run's results, and writes them as text. */
record Figures(Map<String, Results.Spread> measured) {
    /** A row that asks for a result which the run does not have is left out. */
    static final class NotMeasured extends RuntimeException {
        private static final long serialVersionUID = 1;

        NotMeasured(String name) {
            super(name);
        }
    }

    boolean has(String name) {
        return measured.containsKey(name);
    }

    Results.Spread get(String name) {
        Results.Spread spread = measured.get(name);
        if (spread == null) {
            throw new NotMeasured(name);
        }
        return spread;
    }

    /** Returns the median, which for a single value is that value. */
    double value(String name) {
        return get(name).median();
    }

    SortedMap<Double, Results.Spread> points(String line) {
        String prefix = line + Results.AT;
        SortedMap<Double, Results.Spread> points = new TreeMap<>();
        measured.forEach((name, spread) -> {
            if (name.startsWith(prefix)) {
                points.put(Double.valueOf(name.substring(prefix.length())), spread);
            }
        });
        return points;
    }

    /** Returns the name of the peer's fastest way to answer that kind of list. */
    String fastest(String peer, String kind) {
        return measured.keySet().stream()
                .filter(name -> name.startsWith(peer + ".") && name.endsWith("." + kind))
                .min(Comparator.comparingDouble(this::value))
                .orElseThrow(() -> new NotMeasured(peer));
    }

    String whole(String name) {
        return whole(value(name));
    }

    /** Returns the median, with the 95th percentile in brackets if there are many values. */
    String time(String name) {
        return time(value(name))
                + (get(name).count() < 5 ? "" : " (" + time(get(name).p95()) + ")");
    }

    static String whole(double number) {
        return String.format(Locale.ROOT, "%,.0f", number);
    }

    static String time(double millis) {
        if (millis >= 120_000) {
            return rounded(millis / 60_000, 2) + " min";
        }
        return millis >= 1_000
                ? rounded(millis / 1_000, 3) + " s"
                : millis >= 0.1 ? rounded(millis, 2) + " ms" : rounded(millis * 1_000, 2) + " µs";
    }

    static String times(double factor) {
        return Double.isFinite(factor) ? rounded(factor, 2) + "×" : "∞";
    }

    static String percent(double part) {
        return Math.round(100 * part) + "%";
    }

    private static String rounded(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
