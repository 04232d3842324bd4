package org.kartotek.exchange.sheets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.kartotek.common.Folding;
import org.kartotek.common.Input;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;

/**
 * Reads XLSX. The streaming libraries pass over merged cells, which would leave a merged restriction blank on all rows but
 * its first, and they hold a cell of any length.
 */
final class Workbook {
    private static final int MOST_PARTS = 10_000;

    private record Link(String type, String part) {}

    private record Tab(String name, String part, boolean hidden) {}

    private final ZipFile zip;
    private final ReadOptions options;

    private final List<Tab> tabs = new ArrayList<>();
    private Sheet.Origin origin = Sheet.Origin.WORKBOOK;

    Workbook(ZipFile zip, ReadOptions options) {
        this.zip = zip;
        this.options = options;
    }

    Sheet read() throws IOException {
        Zips.checkSize(zip, Limits.WORKBOOK_UNPACKED_BYTES);
        try {
            String main = part(links(""), "officeDocument").orElseThrow(Zips::damaged);
            Map<String, Link> links = links(main);
            readTabs(main, links);
            Worksheet cells = new Worksheet(strings(links), formats(links), origin);
            List<Remark> warnings = new ArrayList<>();
            Tab tab = choose(cells, warnings);
            try (XmlPart part = new XmlPart(zip, tab.part())) {
                return Table.of(cells.read(part, new Lines(), Integer.MAX_VALUE, warnings), options)
                        .sheet(origin, Messages.text("import.readAs.workbook", Input.quoted(tab.name())), warnings);
            }
        } catch (XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw Zips.damaged();
        }
    }

    /** The named sheet, or else the visible one whose header fits best. */
    private Tab choose(Worksheet cells, List<Remark> warnings) throws IOException, XMLStreamException {
        String named = options.sheet();
        if (named != null) {
            return tabs.stream()
                    .filter(tab -> Folding.name(tab.name()).equals(Folding.name(named)))
                    .findFirst()
                    .orElseThrow(() -> Refusal.invalid(
                            "sheet", "invalid_value.choice", Input.label("sheet"), Input.quoted(named), names(tabs)));
        }
        Map<Tab, Integer> fits = new LinkedHashMap<>();
        for (Tab tab : tabs.stream().filter(tab -> !tab.hidden()).toList()) {
            try (XmlPart part = new XmlPart(zip, tab.part())) {
                Table top = Table.of(cells.read(part, new Lines(), Lines.TOP, new ArrayList<>()), options);
                if (top.width() > 0) {
                    fits.put(tab, 2 * top.fit() + Math.min(1, top.width() - 1));
                }
            }
        }
        Tab best = fits.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow(() -> Refusal.invalid("file", "unreadable_file.empty"))
                .getKey();
        fits.remove(best);
        if (!fits.isEmpty()) {
            warnings.add(new Remark(
                    null, Messages.text("import.warning.sheets", Input.quoted(best.name()), names(fits.keySet()))));
        }
        return best;
    }

    private void readTabs(String main, Map<String, Link> links) throws IOException, XMLStreamException {
        try (XmlPart part = new XmlPart(zip, main)) {
            while (part.next() && tabs.size() < MOST_PARTS) {
                Link link = links.get(part.attribute("id"));
                if (part.name().equals("workbookPr") && part.flag("date1904")) {
                    origin = Sheet.Origin.WORKBOOK_1904;
                } else if (part.name().equals("sheet")
                        && link != null
                        && link.type().equals("worksheet")) {
                    tabs.add(new Tab(
                            brief(part.attribute("name")),
                            link.part(),
                            part.attribute("state").matches("hidden|veryHidden")));
                }
            }
        }
    }

    private List<String> strings(Map<String, Link> links) throws IOException, XMLStreamException {
        List<String> strings = new ArrayList<>();
        // Counted apart from the rows, which go on to hold these same objects.
        Lines memory = new Lines();
        for (String name : part(links, "sharedStrings").stream().toList()) {
            try (XmlPart part = new XmlPart(zip, name)) {
                while (part.next()) {
                    if (part.name().equals("si")) {
                        strings.add(part.text());
                        memory.reserve(Lines.cost(strings.getLast()));
                        memory.checkRoom();
                    }
                }
            }
        }
        return strings;
    }

    private CellFormats formats(Map<String, Link> links) throws IOException, XMLStreamException {
        CellFormats formats = new CellFormats();
        for (String name : part(links, "styles").stream().toList()) {
            try (XmlPart part = new XmlPart(zip, name)) {
                formats.read(part);
            }
        }
        return formats;
    }

    /** What a part refers to, by id. The empty name stands for the whole package. */
    private Map<String, Link> links(String from) throws IOException, XMLStreamException {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        try (XmlPart part = new XmlPart(zip, folder + "_rels/" + from.substring(folder.length()) + ".rels")) {
            while (part.next() && links.size() < MOST_PARTS) {
                String type = brief(part.attribute("Type"));
                String target = brief(part.attribute("Target"));
                links.put(
                        brief(part.attribute("Id")),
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

    private static String names(Collection<Tab> tabs) {
        return tabs.stream()
                .limit(Lines.TOP)
                .map(tab -> Input.quoted(tab.name()))
                .collect(Collectors.joining(", "));
    }

    private static String brief(String text) {
        return Input.shortened(text, Limits.NAME);
    }
}
