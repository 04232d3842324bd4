package org.kartotek.imports.sheets;

import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** A file with sheets, in one of the formats that spreadsheets save. */
interface Workbook {
    /** The text of a cell with an error, or with a formula that was never calculated. Reading it as blank could lift a restriction. */
    String NO_VALUE = "#N/A";

    int MAX_TABS = 10_000;

    /** The position is the format's own way of finding the sheet again. */
    record Tab(String name, int position, boolean hidden) {}

    List<Tab> tabs();

    Sheet.Origin origin();

    /** Adds the sheet's rows to the collector, and may stop once it has that many. */
    void read(Tab tab, RowCollector collector, int rows) throws IOException, XMLStreamException;
}
