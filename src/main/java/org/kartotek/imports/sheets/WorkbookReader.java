package org.kartotek.imports.sheets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;

/** Chooses a workbook's sheet, and reads it. */
record WorkbookReader(Workbook workbook, ReadOptions options) {
    Sheet read() throws IOException, XMLStreamException {
        List<FileProblem> warnings = new ArrayList<>();
        String named = options.sheet();
        Workbook.Tab tab = named == null ? bestFit(warnings) : named(named);
        RowCollector collector = collectRows(tab, Integer.MAX_VALUE);
        warnings.addAll(collector.warnings());
        return HeaderFinder.of(collector.all(), options)
                .sheet(workbook.origin(), Messages.text("import.readAs.workbook", Input.quoted(tab.name())), warnings);
    }

    private Workbook.Tab named(String name) {
        return workbook.tabs().stream()
                .filter(tab -> TextFolding.comparableName(tab.name()).equals(TextFolding.comparableName(name)))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "sheet",
                        "invalid_value.choice",
                        Input.label("sheet"),
                        Input.quoted(name),
                        names(workbook.tabs())));
    }

    /** Chooses the visible sheet whose header fits best. */
    private Workbook.Tab bestFit(List<FileProblem> warnings) throws IOException, XMLStreamException {
        Map<Workbook.Tab, Integer> fits = new LinkedHashMap<>();
        for (Workbook.Tab tab :
                workbook.tabs().stream().filter(tab -> !tab.hidden()).toList()) {
            HeaderFinder top = HeaderFinder.of(
                    collectRows(tab, RowCollector.HEADER_SEARCH_ROWS).all(), options);
            if (top.width() > 0) {
                fits.put(tab, 2 * top.fit() + Math.min(1, top.width() - 1));
            }
        }
        Workbook.Tab best = fits.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow(() -> Refusal.invalid("file", "unreadable_file.empty"))
                .getKey();
        fits.remove(best);
        if (!fits.isEmpty()) {
            warnings.add(new FileProblem(
                    null, Messages.text("import.warning.sheets", Input.quoted(best.name()), names(fits.keySet()))));
        }
        return best;
    }

    private RowCollector collectRows(Workbook.Tab tab, int rows) throws IOException, XMLStreamException {
        RowCollector collector = new RowCollector(options.memory());
        workbook.read(tab, collector, rows);
        return collector;
    }

    private static String names(Collection<Workbook.Tab> tabs) {
        return tabs.stream()
                .limit(RowCollector.HEADER_SEARCH_ROWS)
                .map(tab -> Input.quoted(tab.name()))
                .collect(Collectors.joining(", "));
    }
}
