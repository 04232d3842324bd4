package org.kartotek.exports;

import java.util.Iterator;
import java.util.List;

/** The columns and rows to write to a file. A cell is a number or text. */
public record ExportTable(List<String> columns, Iterator<List<Object>> rows) {}
