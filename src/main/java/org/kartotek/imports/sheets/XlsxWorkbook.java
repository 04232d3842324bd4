package org.kartotek.imports.sheets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/**
 * Reads XLSX. The streaming libraries pass over merged cells, which would leave a merged restriction blank on all rows but
 * its first, and they hold a cell of any length.
 */
final class XlsxWorkbook implements Workbook {
    private static final int MAX_PARTS = 10_000;

    private record Link(String type, String part) {}

    private final ZipFile zip;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> sheetParts = new ArrayList<>();
    private final List<String> strings;
    private final long stringsCost;
    private final CellFormats formats;
    private Sheet.Origin origin = Sheet.Origin.WORKBOOK;

    XlsxWorkbook(ZipFile zip, MemoryBudget.Reservation memory) throws IOException, XMLStreamException {
        this.zip = zip;
        String main = part(links(""), "officeDocument").orElseThrow(Zips::damaged);
        Map<String, Link> links = links(main);
        readTabs(main, links);
        strings = strings(links, new RowCollector(memory));
        stringsCost = strings.stream().mapToLong(RowCollector::cost).sum();
        formats = formats(links);
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public Sheet.Origin origin() {
        return origin;
    }

    @Override
    public void read(Tab tab, RowCollector collector, int rows) throws IOException, XMLStreamException {
        collector.reserveForWorkbook(stringsCost);
        try (XmlPart part = new XmlPart(zip, sheetParts.get(tab.position()))) {
            new Worksheet(strings, new BitSet(), formats, origin, collector).read(part, rows);
        }
    }

    private void readTabs(String main, Map<String, Link> links) throws IOException, XMLStreamException {
        try (XmlPart part = new XmlPart(zip, main)) {
            while (part.next() && tabs.size() < MAX_TABS) {
                Link link = links.get(part.attribute("id"));
                if (part.name().equals("workbookPr") && part.flag("date1904")) {
                    origin = Sheet.Origin.WORKBOOK_1904;
                } else if (part.name().equals("sheet")
                        && link != null
                        && link.type().equals("worksheet")) {
                    tabs.add(new Tab(
                            part.shortAttribute("name"),
                            sheetParts.size(),
                            part.attribute("state").matches("hidden|veryHidden")));
                    sheetParts.add(link.part());
                }
            }
        }
    }

    private List<String> strings(Map<String, Link> links, RowCollector memory) throws IOException, XMLStreamException {
        List<String> found = new ArrayList<>();

        for (String name : part(links, "sharedStrings").stream().toList()) {
            try (XmlPart part = new XmlPart(zip, name)) {
                while (part.next()) {
                    if (part.name().equals("si")) {
                        found.add(part.text());
                        memory.reserve(RowCollector.cost(found.getLast()));
                        memory.checkRoom();
                    }
                }
            }
        }
        return found;
    }

    private CellFormats formats(Map<String, Link> links) throws IOException, XMLStreamException {
        CellFormats found = new CellFormats();
        for (String name : part(links, "styles").stream().toList()) {
            try (XmlPart part = new XmlPart(zip, name)) {
                found.read(part);
            }
        }
        return found;
    }

    /** What a part refers to, by id. The empty name stands for the whole package. */
    private Map<String, Link> links(String from) throws IOException, XMLStreamException {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        try (XmlPart part = new XmlPart(zip, folder + "_rels/" + from.substring(folder.length()) + ".rels")) {
            while (part.next() && links.size() < MAX_PARTS) {
                String type = part.shortAttribute("Type");
                String target = part.shortAttribute("Target");
                links.put(
                        part.shortAttribute("Id"),
                        new Link(
                                type.substring(type.lastIndexOf('/') + 1),
                                target.startsWith("/") ? target.substring(1) : folder + target));
            }
        }
        return links;
    }

    private static Optional<String> part(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(Link::part)
                .findFirst();
    }
}
