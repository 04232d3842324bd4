package org.kartotek.exchange.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;

/** Reads the cells of one sheet of a workbook. */
record Worksheet(List<String> strings, CellFormats formats, Sheet.Origin origin) {
    /** What a formula that was never calculated reads as. Blank could lift a restriction. */
    private static final String NO_VALUE = "#N/A";

    private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Z]{1,3})\\$?([0-9]{1,7})");

    /** Stops after that many rows. */
    List<Sheet.Line> read(XmlPart part, Lines lines, int rows, List<Remark> warnings) throws XMLStreamException {
        long number = 0;
        boolean warned = false;
        while (lines.count() < rows && part.next()) {
            if (part.name().equals("row")) {
                long previous = number;
                number = part.attribute("r").isEmpty() ? number + 1 : Long.parseLong(part.attribute("r"));
                if (number <= previous) {
                    throw Zips.damaged();
                }
                boolean hidden = part.flag("hidden");
                int before = lines.count();
                lines.add(number, row(part, number));
                if (hidden && lines.count() > before && !warned) {
                    warned = true;
                    warnings.add(new Remark(number, Messages.text("import.warning.hidden")));
                }
            } else if (part.name().equals("mergeCell")) {
                spread(part.attribute("ref"), lines);
            }
        }
        return lines.all();
    }

    private List<String> row(XmlPart part, long number) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        long length = 0;
        int column = -1;
        while (part.nextWithin("row")) {
            if (part.name().equals("c")) {
                column = part.attribute("r").isEmpty() ? column + 1 : column(address(part.attribute("r")));
                String value = cell(part);
                length += value.length();
                if (length > 4L * Limits.TEXT) {
                    throw Lines.tooLong(number);
                }
                if (!value.isEmpty()) {
                    put(cells, Math.min(column, Limits.IMPORT_COLUMNS), value);
                }
            }
        }
        return cells;
    }

    private String cell(XmlPart part) throws XMLStreamException {
        String type = part.attribute("t");
        String style = part.attribute("s");
        boolean formula = false;
        String value = null;
        while (part.nextWithin("c")) {
            formula |= part.name().equals("f");
            if (part.name().equals("v") || part.name().equals("is")) {
                value = part.text();
            }
        }
        if (value == null || value.isEmpty()) {
            return formula && (value == null || !type.equals("str")) ? NO_VALUE : "";
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value.strip()));
            case "b" -> Boolean.toString(value.equals("1") || value.equalsIgnoreCase("true"));
            case "", "n" -> formats.show(value.strip(), style, origin);
            default -> value;
        };
    }

    /** A cell that is merged downwards shows its value on each of those rows, but holds it only in the first. */
    private static void spread(String range, Lines lines) {
        String[] corners = range.split(":", -1);
        Matcher first = address(corners[0]);
        long bottom = Long.parseLong(address(corners[corners.length - 1]).group(2));
        int column = column(first);
        List<Sheet.Line> all = lines.all();
        int top = Collections.binarySearch(
                all,
                new Sheet.Line(Long.parseLong(first.group(2)), List.of()),
                Comparator.comparingLong(Sheet.Line::number));
        String value = top < 0 ? "" : all.get(top).cell(column);
        for (int at = top + 1;
                !value.isEmpty() && at < all.size() && all.get(at).number() <= bottom;
                at++) {
            List<String> cells = new ArrayList<>(all.get(at).cells());
            put(cells, column, value);
            all.set(at, new Sheet.Line(all.get(at).number(), cells));
            lines.reserve((long) Integer.BYTES * cells.size());
        }
    }

    private static void put(List<String> cells, int column, String value) {
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        cells.set(column, value);
    }

    private static Matcher address(String text) {
        Matcher address = ADDRESS.matcher(text);
        if (!address.matches()) {
            throw Zips.damaged();
        }
        return address;
    }

    private static int column(Matcher address) {
        return address.group(1).chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1) - 1;
    }
}
