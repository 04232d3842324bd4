package org.kartotek.benchmark.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Lines against one axis, as a panel of an SVG file. Times have a logarithmic scale, and counts a plain one. */
final class Plot {
    static final String TEAL = "#0b6660";
    static final String ORANGE = "#c2570c";
    static final String GREY = "#7a878b";

    private static final int WIDTH = 780;
    private static final int HEIGHT = 250;
    private static final int LEFT = 70;
    private static final int RIGHT = 640;
    private static final int TOP = 52;
    private static final int BOTTOM = 205;
    private static final String QUIET = "fill='#566468'";

    private record Point(double x, double y) {}

    private record Line(String label, String colour, List<Point> points, boolean dashed) {}

    private record Period(String label, double from, double until) {}

    private final String title;
    private final String axis;
    private final boolean ofTimes;
    private final List<Line> lines = new ArrayList<>();
    private final List<Period> periods = new ArrayList<>();

    private Plot(String title, String axis, boolean ofTimes) {
        this.title = title;
        this.axis = axis;
        this.ofTimes = ofTimes;
    }

    static Plot ofTimes(String title, String axis) {
        return new Plot(title, axis, true);
    }

    static Plot ofCounts(String title, String axis) {
        return new Plot(title, axis, false);
    }

    static String svg(List<Plot> plots) {
        StringBuilder svg = new StringBuilder("""
                <svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12' fill='#1c2628'>
                <rect width='100%%' height='100%%' fill='white'/>
                """.formatted(WIDTH, HEIGHT * plots.size()));
        for (int i = 0; i < plots.size(); i++) {
            svg.append("<g transform='translate(0 %d)'>\n%s</g>\n"
                    .formatted(HEIGHT * i, plots.get(i).panel()));
        }
        return svg + "</svg>\n";
    }

    void line(
            String label, String colour, Map<Double, Results.Spread> points, ToDoubleFunction<Results.Spread> height) {
        List<Point> line = points.entrySet().stream()
                .map(point -> new Point(point.getKey(), height.applyAsDouble(point.getValue())))
                .toList();
        if (!line.isEmpty()) {
            lines.add(new Line(label, colour, line, false));
        }
    }

    /** Adds a dashed line across the lines that have been added. */
    void level(String label, double height) {
        if (!isEmpty()) {
            lines.add(new Line(label, TEAL, List.of(new Point(0, height), new Point(farthest(), height)), true));
        }
    }

    void period(String label, double from, double until) {
        periods.add(new Period(label, from, until));
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    private String panel() {
        List<Double> across = plainTicks(farthest());
        List<Double> up = ofTimes
                ? powersOfTen()
                : plainTicks(points().mapToDouble(Point::y).max().orElse(1));
        Scale scale = new Scale(across.getLast(), up.getFirst(), up.getLast(), ofTimes);
        StringBuilder svg = new StringBuilder(text(16, 22, title, "font-size='14' font-weight='600'"));
        for (int i = 0; i < periods.size(); i++) {
            Period period = periods.get(i);
            int from = scale.x(period.from());
            int until = scale.x(period.until());
            svg.append("<path d='M%d %dH%dV%dH%dz' fill='#edf1f2'/>".formatted(from, TOP, until, BOTTOM, from))
                    // Labels alternate in height, since a short period is narrower than its label.
                    .append(text(
                            (from + until) / 2,
                            TOP - 4 - 12 * (i % 2),
                            period.label(),
                            "text-anchor='middle' " + QUIET));
        }
        for (double tick : up) {
            String label = ofTimes ? Figures.time(tick) : Figures.whole(tick);
            svg.append("<path d='M%d %dH%d' stroke='#d9e0e2'/>".formatted(LEFT, scale.y(tick), RIGHT))
                    .append(text(LEFT - 8, scale.y(tick) + 4, label, "text-anchor='end' " + QUIET));
        }
        for (double tick : across) {
            svg.append(text(scale.x(tick), BOTTOM + 17, Figures.whole(tick), "text-anchor='middle' " + QUIET));
        }
        svg.append(text((LEFT + RIGHT) / 2, BOTTOM + 35, axis, "text-anchor='middle' " + QUIET));
        for (int i = 0; i < lines.size(); i++) {
            svg.append(draw(lines.get(i), scale, TOP + 8 + 18 * i));
        }
        return svg.toString();
    }

    private static String draw(Line line, Scale scale, int legend) {
        String path = line.points().stream()
                .map(point -> scale.x(point.x()) + " " + scale.y(point.y()))
                .collect(Collectors.joining("L"));
        String style = line.dashed() ? "stroke-dasharray='4 4'" : "stroke-width='2' stroke-linejoin='round'";
        return "<path d='M%sM%d %dh16' fill='none' stroke='%s' %s/>"
                        .formatted(path, RIGHT + 10, legend, line.colour(), style)
                + text(RIGHT + 32, legend + 4, line.label(), "");
    }

    private Stream<Point> points() {
        return lines.stream().flatMap(line -> line.points().stream());
    }

    private double farthest() {
        return points().mapToDouble(Point::x).max().orElse(1);
    }

    private List<Double> powersOfTen() {
        double highest = points().mapToDouble(Point::y).max().orElse(1);
        return DoubleStream.iterate(1, tick -> tick < Math.max(100, 10 * highest), tick -> 10 * tick)
                .boxed()
                .toList();
    }

    /** Returns round numbers from 0 to just past the highest. */
    private static List<Double> plainTicks(double highest) {
        double power = Math.pow(10, Math.floor(Math.log10(Math.max(1, highest / 8))));
        double step = DoubleStream.of(1, 2, 5)
                .map(digit -> digit * power)
                .filter(size -> 8 * size >= highest)
                .findFirst()
                .orElse(10 * power);
        return DoubleStream.iterate(0, tick -> tick < Math.max(1, highest) + step, tick -> tick + step)
                .boxed()
                .toList();
    }

    private static String text(int x, int y, String text, String attributes) {
        return "<text x='%d' y='%d' %s>%s</text>\n".formatted(x, y, attributes, text);
    }

    private record Scale(double right, double bottom, double top, boolean logarithmic) {
        int x(double value) {
            return LEFT + (int) Math.round((RIGHT - LEFT) * Math.min(1, value / right));
        }

        int y(double value) {
            double part = logarithmic ? Math.log(value / bottom) / Math.log(top / bottom) : value / top;
            return BOTTOM - (int) Math.round((BOTTOM - TOP) * Math.max(0, part));
        }
    }
}
