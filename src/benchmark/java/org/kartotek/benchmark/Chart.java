package org.kartotek.benchmark;

import java.util.List;

/** Times on a logarithmic axis: a dot for the median, and a line from the least to the 95th percentile. */
final class Chart {
    record Bar(String label, Results.Spread time, boolean own) {}

    private static final int LEFT = 200;
    private static final int DECADE = 56;
    private static final int LOWEST_POWER = -5;
    private static final int HIGHEST_POWER = 5;
    private static final int WIDTH = LEFT + DECADE * (HIGHEST_POWER - LOWEST_POWER) + 40;

    private final StringBuilder marks = new StringBuilder();
    private int y = 56;

    void group(String name, List<Bar> bars) {
        y += 30;
        marks.append(text(16, y, name, "font-weight='600'"));
        for (Bar bar : bars) {
            y += 20;
            String colour = bar.own() ? "#0b6660" : "#7a878b";
            marks.append(text(28, y, bar.label(), ""))
                    .append(
                            "<path d='M%d %dH%d' stroke='%s' stroke-width='3'/><circle cx='%d' cy='%d' r='5' fill='%s'/>\n"
                                    .formatted(
                                            x(bar.time().least()),
                                            y - 4,
                                            x(bar.time().p95()),
                                            colour,
                                            x(bar.time().median()),
                                            y - 4,
                                            colour))
                    .append(text(
                            x(bar.time().p95()) + 10, y, Summary.time(bar.time().median()), ""));
        }
    }

    String svg(String title) {
        StringBuilder grid = new StringBuilder();
        for (int power = LOWEST_POWER; power <= HIGHEST_POWER; power++) {
            double millis = Math.pow(10, power);
            grid.append("<path d='M%d 66V%d' stroke='#e6ebec'/>".formatted(x(millis), y + 10))
                    .append(text(x(millis), y + 26, Summary.time(millis), "text-anchor='middle' fill='#566468'"));
        }
        return "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12' fill='#1c2628'>\n<rect width='100%%' height='100%%' fill='white'/>\n%s%s%s%s</svg>\n"
                .formatted(
                        WIDTH,
                        y + 44,
                        text(16, 26, title, "font-size='15' font-weight='600'"),
                        text(
                                16,
                                46,
                                "Median, with a line from the least to the 95th percentile. Each step to the right is ten times slower.",
                                "fill='#566468'"),
                        grid,
                        marks);
    }

    private static int x(double millis) {
        return LEFT + (int) Math.round(DECADE * (Math.log10(millis) - LOWEST_POWER));
    }

    private static String text(int x, int y, String text, String attributes) {
        return "<text x='%d' y='%d' %s>%s</text>\n".formatted(x, y, attributes, text);
    }
}
