package org.kartotek.imports.sheets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * Reads the cells of one sheet of an XLSX workbook.
 *
 * @param used the shared strings that a row has taken, and whose memory is counted with that row
 */
record Worksheet(List<String> strings, BitSet used, CellFormats formats, Sheet.Origin origin, RowCollector collector) {

    private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Z]{1,3})\\$?([0-9]{1,7})");

    /** Stops after that many rows. */
    void read(XmlPart part, int rows) throws XMLStreamException {
        long number = 0;
        while (collector.count() < rows && part.next()) {
            if (part.name().equals("row")) {
                long previous = number;
                number = part.attribute("r").isEmpty() ? number + 1 : Long.parseLong(part.attribute("r"));
                if (number <= previous) {
                    throw Zips.damaged();
                }
                boolean hidden = part.flag("hidden");
                collector.add(number, row(part, number), hidden);
            } else if (part.name().equals("mergeCell")) {
                fillMergedCell(part.attribute("ref"));
            }
        }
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
                if (length > RowCollector.MAX_ROW_LENGTH) {
                    throw RowCollector.tooLong(number);
                }
                if (!value.isEmpty()) {
                    RowCollector.put(cells, column, value);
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
            return formula && (value == null || !type.equals("str")) ? Workbook.NO_VALUE : "";
        }
        return switch (type) {
            case "s" -> sharedString(Integer.parseInt(value.strip()));
            case "b" -> Boolean.toString(value.equals("1") || value.equalsIgnoreCase("true"));
            case "", "n" -> formats.show(value.strip(), style.isEmpty() ? 0 : Integer.parseInt(style), origin);
            default -> value;
        };
    }

    private String sharedString(int index) {
        String text = strings.get(index);
        if (!used.get(index)) {
            used.set(index);
            collector.reserve(-RowCollector.cost(text));
        }
        return text;
    }

    private void fillMergedCell(String range) {
        String[] corners = range.split(":", -1);
        Matcher first = address(corners[0]);
        Matcher last = address(corners[corners.length - 1]);
        collector.fillMergedCell(Long.parseLong(first.group(2)), Long.parseLong(last.group(2)), column(first));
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
