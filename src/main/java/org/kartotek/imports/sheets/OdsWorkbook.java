package org.kartotek.imports.sheets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;

/** Reads OpenDocument spreadsheets as a stream. The libraries hold the whole document, with every repeated blank cell. */
final class OdsWorkbook implements Workbook, AutoCloseable {
    private static final String CONTENT = "content.xml";

    private record Merge(long top, long bottom, int column) {}

    private final ZipFile zip;
    private final List<Tab> tabs = new ArrayList<>();
    private XmlPart content;

    /** The position of the sheet that the stream reaches next. */
    private int position;

    OdsWorkbook(ZipFile zip) throws IOException, XMLStreamException {
        this.zip = zip;
        checkHasNoPassword();
        readTabs();
        content = new XmlPart(zip, CONTENT);
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public Sheet.Origin origin() {
        return Sheet.Origin.WORKBOOK;
    }

    @Override
    public void read(Tab tab, RowCollector collector, int rows) throws IOException, XMLStreamException {
        moveTo(tab);
        List<Merge> merges = new ArrayList<>();
        long number = 1;
        while (content.nextWithin("table")) {
            if (content.name().equals("table-row") && collector.count() < rows) {
                int repeats = content.count("number-rows-repeated");
                boolean hidden = content.attribute("visibility").matches("collapse|filter");
                int mergesBefore = merges.size();
                List<String> cells = row(number, merges);
                collector.reserve(RowCollector.MERGE_COST * (merges.size() - mergesBefore));
                boolean blank = false;
                for (int copy = 0; copy < repeats && !blank && collector.count() < rows; copy++) {
                    int before = collector.count();
                    collector.add(number + copy, cells, hidden);
                    blank = collector.count() == before;
                }
                number += repeats;
                if (!merges.isEmpty()) {
                    collector.checkRoom();
                }
            } else if (content.name().matches("table-row|shapes")) {
                content.skip();
            }
        }
        merges.forEach(merge -> collector.fillMergedCell(merge.top(), merge.bottom(), merge.column()));
    }

    @Override
    public void close() throws IOException {
        content.close();
    }

    private void checkHasNoPassword() throws IOException, XMLStreamException {
        String manifest = "META-INF/manifest.xml";
        if (zip.getEntry(manifest) != null) {
            try (XmlPart part = new XmlPart(zip, manifest)) {
                while (part.next()) {
                    if (part.name().equals("encryption-data")) {
                        throw Refusal.invalid("file", "unreadable_file.workbookPassword");
                    }
                }
            }
        }
    }

    /** Reads to the end, where the archive's checksum is checked. */
    private void readTabs() throws IOException, XMLStreamException {
        Set<String> hiddenStyles = new HashSet<>();
        String style = "";
        try (XmlPart part = new XmlPart(zip, CONTENT)) {
            while (part.next() && tabs.size() + hiddenStyles.size() < MAX_TABS) {
                if (part.name().equals("style")) {
                    style = part.shortAttribute("name");
                } else if (part.name().equals("table-properties")
                        && part.attribute("display").equals("false")) {
                    hiddenStyles.add(style);
                } else if (part.name().equals("table")) {
                    tabs.add(new Tab(
                            part.shortAttribute("name"),
                            tabs.size(),
                            hiddenStyles.contains(part.shortAttribute("style-name"))));
                    part.skip();
                }
            }
        }
    }

    private void moveTo(Tab tab) throws IOException, XMLStreamException {
        if (position > tab.position()) {
            content.close();
            content = new XmlPart(zip, CONTENT);
            position = 0;
        }
        while (content.next()) {
            if (content.name().equals("table")) {
                if (position++ == tab.position()) {
                    return;
                }
                content.skip();
            }
        }
        throw Zips.damaged();
    }

    private List<String> row(long number, List<Merge> merges) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        long length = 0;
        int column = 0;
        while (content.nextWithin("table-row")) {
            int end = column + Math.min(content.count("number-columns-repeated"), Limits.IMPORT_COLUMNS + 1);
            int height = content.count("number-rows-spanned");
            String value = cell();
            for (int at = column; at < end && !value.isEmpty(); at++) {
                RowCollector.put(cells, at, value);
                length += value.length();
                if (height > 1 && at < Limits.IMPORT_COLUMNS) {
                    merges.add(new Merge(number, number + height - 1, at));
                }
            }
            if (length > RowCollector.MAX_ROW_LENGTH) {
                throw RowCollector.tooLong(number);
            }
            column = Math.min(end, Limits.IMPORT_COLUMNS);
        }
        return cells;
    }

    private String cell() throws XMLStreamException {
        // LibreOffice marks an error in a second attribute of the same name.
        String type = content.hasAttribute("value-type", "error") ? "error" : content.attribute("value-type");
        boolean formula = !content.attribute("formula").isEmpty();
        String value = content.attribute(type.matches("date|boolean|string") ? type + "-value" : "value");
        Optional<String> shown = content.paragraphs();
        if (type.equals("error") || (formula && type.isEmpty() && shown.isEmpty())) {
            return NO_VALUE;
        }
        if (value.isEmpty()) {
            return shown.orElse("");
        }
        return switch (type) {
            case "date" -> value.replaceFirst("T.*", "");
            case "float", "percentage", "currency" -> CellFormats.showLike(value, shown.orElse(""));
            default -> value;
        };
    }
}
