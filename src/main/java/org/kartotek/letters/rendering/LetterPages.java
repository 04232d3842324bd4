package org.kartotek.letters.rendering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.kartotek.letters.rendering.Paragraph.Kind;

/**
 * Decides where each line of a letter goes. Lengths are in points from the page's top left corner. Lines for which the
 * letterhead, the window or the details have no room come below the window, and those of the footer after the text.
 */
final class LetterPages {
    record Placed(Line line, float left, float top) {}

    static final float MM = 72 / 25.4f;
    static final float LEFT = 25 * MM;
    static final float RIGHT = 190 * MM;
    static final float HEAD_TOP = 15 * MM;
    static final float LOGO_WIDTH = 55 * MM;
    static final float LOGO_HEIGHT = 22 * MM;

    private static final float WIDTH = RIGHT - LEFT;
    private static final float GAP = 5 * MM;
    private static final float HEAD_HEIGHT = 28 * MM;
    private static final float DETAILS_TOP = 56 * MM;
    private static final float DETAILS_WIDTH = 65 * MM;
    private static final float DETAILS_HEIGHT = 90 * MM;
    private static final float FIRST_TEXT_TOP = 100 * MM;
    private static final float LATER_TEXT_TOP = 22 * MM;
    private static final float FOOT_BOTTOM = 285 * MM;
    private static final float FOOT_HEIGHT = 45 * MM;
    private static final float NUMBER_WIDTH = 25 * MM;
    private static final float FOOT_SIZE = 7.5f;
    private static final int MOST_KEPT_LINES = 4;

    private final List<List<Placed>> pages = new ArrayList<>(List.of(new ArrayList<>()));
    private final List<Line> text = new ArrayList<>();

    private LetterPages() {}

    static List<List<Placed>> of(LetterLayout letter, boolean withLogo) {
        LetterPages layout = new LetterPages();
        float top = layout.placeHead(letter, withLogo);
        layout.addText(lines(letter.note(), Style.BOLD.with(Style.Trait.MUTED), Kind.HEADING, 9, WIDTH), GAP);
        layout.addText(
                lines(letter.title(), Style.BOLD, Kind.HEADING, 12, WIDTH),
                letter.note().isBlank() ? GAP : 1 * MM);
        layout.addText(LineBreaker.lines(HtmlParagraphs.read(letter.html()), WIDTH), GAP);

        List<Line> footer = shrunk(
                scale -> lines(letter.footer(), Style.MUTED, Kind.LABEL, FOOT_SIZE * scale, WIDTH - NUMBER_WIDTH),
                FOOT_HEIGHT / 2);
        List<Line> foot = layout.fitting(footer, FOOT_HEIGHT);
        float footTop = FOOT_BOTTOM - Math.max(Line.height(foot), 4 * MM);
        layout.placeText(top, footTop - 8 * MM);
        layout.placeFeet(foot, footTop);
        return layout.pages;
    }

    /** Returns where the text can begin. */
    private float placeHead(LetterLayout letter, boolean withLogo) {
        List<Placed> page = pages.getFirst();
        AddressWindow window = AddressWindow.of(letter);
        float headWidth = withLogo ? WIDTH - LOGO_WIDTH - GAP : WIDTH;
        List<Line> heading = shrunk(scale -> heading(letter.heading(), scale, headWidth), HEAD_HEIGHT);
        addText(window.overflow(), GAP);
        stack(fitting(heading, HEAD_HEIGHT), LEFT, HEAD_TOP, page);
        stack(window.lines(), AddressWindow.textLeft(letter), window.top(), page);
        List<Line> details =
                fitting(lines(letter.details(), Style.PLAIN, Kind.LABEL, 8.5f, DETAILS_WIDTH), DETAILS_HEIGHT);
        float bottom = stack(details, letter.windowOnRight() ? LEFT : RIGHT - DETAILS_WIDTH, DETAILS_TOP, page);
        return Math.max(FIRST_TEXT_TOP, bottom + GAP);
    }

    private static List<Line> heading(String heading, float scale, float width) {
        List<Paragraph> all = new ArrayList<>(Paragraph.ofLines(heading, Style.MUTED, Kind.LABEL, 8.5f * scale));
        if (!all.isEmpty()) {
            all.set(
                    0,
                    Paragraph.ofLines(heading, Style.BOLD, Kind.LABEL, 14 * scale)
                            .getFirst());
        }
        return LineBreaker.lines(all, width);
    }

    private void placeText(float firstTop, float bottom) {
        float top = firstTop;
        for (int at = 0; at < text.size(); at++) {
            if (top + heightWithKept(at) > bottom) {
                pages.add(new ArrayList<>());
                top = LATER_TEXT_TOP;
            }
            Line line = at == 0 || top == LATER_TEXT_TOP ? text.get(at).withSpaceBefore(0) : text.get(at);
            top = stack(List.of(line), LEFT, top, pages.getLast());
        }
    }

    /** A heading needs room for the line after it, unless it is so long that it may be broken. */
    private float heightWithKept(int first) {
        int last = first;
        while (last < text.size() - 1 && text.get(last).keptWithNext()) {
            last++;
            if (last - first > MOST_KEPT_LINES) {
                return text.get(first).height();
            }
        }
        return Line.height(text.subList(first, last + 1));
    }

    private void placeFeet(List<Line> foot, float top) {
        for (int number = 1; number <= pages.size(); number++) {
            List<Placed> page = pages.get(number - 1);
            if (!foot.isEmpty()) {
                page.add(new Placed(new Line(List.of(), FOOT_SIZE, 0, false, WIDTH), LEFT, top - 4 * MM));
            }
            stack(foot, LEFT, top, page);
            if (pages.size() > 1) {
                Line line = lines(number + " / " + pages.size(), Style.MUTED, Kind.LABEL, FOOT_SIZE, WIDTH)
                        .getFirst();
                page.add(new Placed(line, RIGHT - line.width(), top));
            }
        }
    }

    /** The lines that have room. The rest are added to the text. */
    private List<Line> fitting(List<Line> lines, float height) {
        int count = Line.countWithin(lines, height);
        addText(lines.subList(count, lines.size()), GAP);
        return lines.subList(0, count);
    }

    /** Empty lines at the end could make an empty page. */
    private void addText(List<Line> lines, float spaceBefore) {
        int end = lines.size();
        while (end > 0 && lines.get(end - 1).isBlank()) {
            end--;
        }
        if (end > 0) {
            text.add(lines.getFirst().withSpaceBefore(spaceBefore));
            text.addAll(lines.subList(1, end));
        }
    }

    private static List<Line> shrunk(Function<Float, List<Line>> atScale, float height) {
        List<Line> lines = atScale.apply(1f);
        return Line.height(lines) <= height ? lines : atScale.apply(0.8f);
    }

    private static float stack(List<Line> lines, float left, float top, List<Placed> page) {
        float next = top;
        for (Line line : lines) {
            page.add(new Placed(line, left, next));
            next += line.height();
        }
        return next;
    }

    private static List<Line> lines(String text, Style style, Kind kind, float size, float width) {
        return LineBreaker.lines(Paragraph.ofLines(text, style, kind, size), width);
    }
}
