package org.kartotek.imports.sheets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Reads XLS of Excel 97 and later from POI's stream of records, since its model of a whole workbook cannot be held to a budget. */
final class XlsWorkbook implements Workbook {
    /** POI holds the shared strings whole, in up to this many times the file's size. */
    private static final int STRINGS_FACTOR = 8;

    private final DirectoryNode root;
    private final long stringsCost;
    private final List<Tab> tabs = new ArrayList<>();
    private final CellFormats formats = new CellFormats();
    private SSTRecord strings = new SSTRecord();
    private Sheet.Origin origin = Sheet.Origin.WORKBOOK;
    private RecordFactoryInputStream records;

    /** The position of the sheet that the stream has reached. */
    private int position;

    XlsWorkbook(DirectoryNode root, long fileSize, MemoryBudget.Reservation memory) throws IOException {
        this.root = root;
        stringsCost = STRINGS_FACTOR * fileSize;
        if (!memory.resize(stringsCost)) {
            throw memory.refusal(stringsCost);
        }
        records = open(root);
        List<BoundSheetRecord> sheets = new ArrayList<>();
        readSection(record -> {
            switch (record) {
                case BoundSheetRecord sheet -> {
                    if (sheets.size() < MAX_TABS) {
                        sheets.add(sheet);
                    }
                }
                case SSTRecord shared -> strings = shared;
                case FormatRecord format ->
                    formats.define(Integer.toString(format.getIndexCode()), format.getFormatString());
                case ExtendedFormatRecord style -> formats.addStyle(Integer.toString(style.getFormatIndex()));
                case DateWindow1904Record dates ->
                    origin = dates.getWindowing() == 1 ? Sheet.Origin.WORKBOOK_1904 : Sheet.Origin.WORKBOOK;
                default -> {}
            }
        });
        for (BoundSheetRecord sheet : BoundSheetRecord.orderByBofPosition(sheets)) {
            tabs.add(new Tab(sheet.getSheetname(), tabs.size(), sheet.isHidden() || sheet.isVeryHidden()));
        }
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
    public void read(Tab tab, RowCollector collector, int rows) throws IOException {
        collector.reserveForWorkbook(stringsCost);
        if (position > tab.position()) {
            // The strings are about to be read again, and must not be held twice.
            strings = new SSTRecord();
            records = open(root);
            readSection(record -> strings = record instanceof SSTRecord shared ? shared : strings);
            position = 0;
        }
        for (; position < tab.position(); position++) {
            readSection(record -> {});
        }
        Cells cells = new Cells(collector, rows);
        readSection(cells::take);
        position++;
        cells.finish();
    }

    private static RecordFactoryInputStream open(DirectoryNode root) throws IOException {
        return new RecordFactoryInputStream(
                root.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(root)), false);
    }

    /** The workbook's settings are one section, and each sheet is one. A chart inside a sheet is passed over. */
    private void readSection(Consumer<RecordBase> reader) {
        int depth = 0;
        do {
            RecordBase record = records.nextRecord();
            if (record == null) {
                throw Zips.damaged();
            } else if (record instanceof BOFRecord) {
                depth++;
            } else if (record instanceof EOFRecord) {
                depth--;
            } else if (depth == 1) {
                reader.accept(record);
            }

        } while (depth > 0);
    }

    /** Gathers one sheet's cells, which a program may have written in any order. */
    private final class Cells {
        private final RowCollector collector;
        private final int wanted;
        private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
        private final BitSet hidden = new BitSet();
        private final List<CellRangeAddress> merged = new ArrayList<>();
        private @Nullable FormulaRecord awaitsText;
        private long cost;

        Cells(RowCollector collector, int wanted) {
            this.collector = collector;
            this.wanted = wanted;
        }

        void take(RecordBase record) {
            switch (record) {
                case RowRecord row -> hidden.set(row.getRowNumber(), row.getZeroHeight());
                case LabelSSTRecord cell ->
                    put(cell, strings.getString(cell.getSSTIndex()).getString());
                case LabelRecord cell -> put(cell, cell.getValue());
                case NumberRecord cell -> put(cell, number(cell, cell.getValue()));
                case BoolErrRecord cell ->
                    put(cell, cell.isBoolean() ? Boolean.toString(cell.getBooleanValue()) : NO_VALUE);
                case FormulaRecord cell -> {
                    awaitsText = cell;
                    put(cell, result(cell));
                }
                case StringRecord text ->
                    Optional.ofNullable(awaitsText).ifPresent(cell -> put(cell, text.getString()));
                case MergeCellsRecord areas -> {
                    reserve(RowCollector.MERGE_COST * areas.getNumAreas());
                    IntStream.range(0, areas.getNumAreas())
                            .mapToObj(areas::getAreaAt)
                            .forEach(merged::add);
                }
                default -> {}
            }
        }

        void finish() {
            collector.reserve(-cost);
            for (Map.Entry<Integer, List<String>> row = rows.pollFirstEntry();
                    row != null;
                    row = rows.pollFirstEntry()) {
                collector.add(row.getKey() + 1L, row.getValue(), hidden.get(row.getKey()));
            }
            merged.forEach(area ->
                    collector.fillMergedCell(area.getFirstRow() + 1L, area.getLastRow() + 1L, area.getFirstColumn()));
        }

        /** The result of a formula that gives a text comes in the next record. */
        private String result(FormulaRecord cell) {
            return switch (cell.getCachedResultTypeEnum()) {
                case NUMERIC -> number(cell, cell.getValue());
                case BOOLEAN -> Boolean.toString(cell.getCachedBooleanValue());
                case STRING -> cell.hasCachedResultString() ? NO_VALUE : "";
                default -> NO_VALUE;
            };
        }

        private String number(CellValueRecordInterface cell, double value) {
            return formats.show(Double.toString(value), cell.getXFIndex(), origin);
        }

        private void put(CellValueRecordInterface cell, String value) {
            boolean beyondWanted = rows.size() >= wanted && cell.getRow() > rows.lastKey();
            if (beyondWanted || (value.isEmpty() && !rows.containsKey(cell.getRow()))) {
                return;
            }
            List<String> cells = rows.computeIfAbsent(cell.getRow(), row -> new ArrayList<>());
            int column = Short.toUnsignedInt(cell.getColumn());
            int before = cells.size();
            if (!value.isEmpty() || column < before) {
                RowCollector.put(cells, column, value);
                reserve(RowCollector.cost(value) + (long) Integer.BYTES * (cells.size() - before));
            }
        }

        private void reserve(long bytes) {
            cost += bytes;
            collector.reserve(bytes);
            collector.checkRoom();
        }
    }
}
