package org.kartotek.imports.sheets;

import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** A file with sheets, in one of the formats that spreadsheets save. */
interface Workbook {
    /** What an error, or a formula that was never calculated, reads as. Blank could lift a restriction. */
    String NO_VALUE = "#N/A";

    int MOST_TABS = 10_000;

    /** The position is the format's own way of finding the sheet again. */
    record Tab(String name, int position, boolean hidden) {}

    List<Tab> tabs();

    Sheet.Origin origin();

    /** Adds the sheet's rows to the lines, and may stop once it has that many. */
    void read(Tab tab, RowCollector rowCollector, int rows) throws IOException, XMLStreamException;
}
