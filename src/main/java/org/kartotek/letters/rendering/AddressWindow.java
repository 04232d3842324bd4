package org.kartotek.letters.rendering;

import static org.kartotek.letters.rendering.LetterPages.MM;

import java.util.ArrayList;
import java.util.List;

/**
 * What shows in the envelope's window, which is the address field of DIN 5008, form B.
 *
 * @param top where the lines begin, in points from the page's top
 * @param overflow the lines for which the window has no room, those of the address first
 */
record AddressWindow(List<Line> lines, float top, List<Line> overflow, boolean holdsAddress) {
    private static final float TOP = 46 * MM;
    private static final float BOTTOM = 89 * MM;
    /** The standard's line for the name. A long address begins higher. */
    private static final float ADDRESS_TOP = 62.7f * MM;

    private static final float WIDTH = 77 * MM;
    private static final float GAP = 2 * MM;
    private static final int MOST_RETURN_LINES = 2;
    private static final List<Float> ADDRESS_SIZES = List.of(10f, 9f, 8f);
    private static final List<Float> RETURN_SIZES = List.of(7f, 6f, 5.5f);

    /** The text stands 5 mm inside the field, which is 20 mm from the paper's edge and 85 mm wide. */
    static float textLeft(LetterLayout letter) {
        return (letter.windowOnRight() ? 110 : 25) * MM;
    }

    static AddressWindow of(LetterLayout letter) {
        List<Line> sender = returnLines(letter.returnAddress());
        List<Line> lines = new ArrayList<>(sender.subList(0, Math.min(MOST_RETURN_LINES, sender.size())));
        List<Line> restOfSender = sender.subList(lines.size(), sender.size());
        float above = Line.height(lines) + GAP;
        float room = BOTTOM - TOP - above;
        List<Line> address = addressLines(letter.address(), room);
        int count = Line.countWithin(address, room);
        List<Line> shown = address.subList(0, count);
        if (count > 0) {
            lines.add(shown.getFirst().withSpaceBefore(GAP));
            lines.addAll(shown.subList(1, count));
        }
        List<Line> overflow = new ArrayList<>(address.subList(count, address.size()));
        overflow.addAll(restOfSender);
        float top = Math.min(ADDRESS_TOP, BOTTOM - Line.height(shown)) - above;
        return new AddressWindow(lines, top, overflow, count == address.size());
    }

    private static List<Line> returnLines(String text) {
        String joined = String.join(" · ", filledLines(text));
        List<Line> lines = List.of();
        for (float size : RETURN_SIZES) {
            lines = LineBreaker.lines(Paragraph.ofLines(joined, Style.MUTED, Paragraph.Kind.LABEL, size), WIDTH);
            if (lines.size() <= 1) {
                break;
            }
        }
        return lines;
    }

    /** The largest size at which no line is broken, or else the largest that has room, or else the smallest. */
    private static List<Line> addressLines(String text, float room) {
        List<String> given = filledLines(text);
        List<List<Line>> bySize = ADDRESS_SIZES.stream()
                .map(size -> Paragraph.ofLines(String.join("\n", given), Style.PLAIN, Paragraph.Kind.LABEL, size))
                .map(paragraphs -> LineBreaker.lines(paragraphs, WIDTH))
                .toList();
        List<List<Line>> fitting =
                bySize.stream().filter(lines -> Line.height(lines) <= room).toList();
        return fitting.stream()
                .filter(lines -> lines.size() == given.size())
                .findFirst()
                .orElse(fitting.isEmpty() ? bySize.getLast() : fitting.getFirst());
    }

    /** The post wants no empty lines in an address. */
    private static List<String> filledLines(String text) {
        return text.replaceAll("\\R", "\n")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
