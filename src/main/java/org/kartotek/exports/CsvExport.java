package org.kartotek.exports;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.kartotek.common.Messages;

/** Writes a table as CSV in UTF-8, with the byte order mark that Excel needs to recognise the encoding. */
public final class CsvExport {
    private static final Pattern FORMULA = Pattern.compile("'*+([\\s\\h]*+[=+\\-@＝＋－＠]|[\\t\\r])");

    private CsvExport() {}

    public static void write(ExportTable table, char separator, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        text.write('\uFEFF');
        CSVPrinter csv = new CSVPrinter(
                text, CSVFormat.RFC4180.builder().setDelimiter(separator).get());
        csv.printRecord(table.columns().stream().map(CsvExport::escapeFormula).toList());
        try {
            while (table.rows().hasNext()) {
                csv.printRecord(table.rows().next().stream()
                        .map(CsvExport::escapeFormula)
                        .toList());
            }
        } catch (RuntimeException e) {
            // Unlike the other formats, a CSV file that is cut short would look complete.
            csv.printRecord(Messages.text("export.incomplete"));
            throw e;
        } finally {
            csv.flush();
        }
    }

    /** A spreadsheet would run a cell that starts like a formula, even in quotes. */
    private static Object escapeFormula(Object cell) {
        return cell instanceof String text && FORMULA.matcher(text).lookingAt() ? "'" + text : cell;
    }

    /** Undoes {@link #escapeFormula}. That also escapes a cell which already looks escaped, so the round trip is exact. */
    public static String unescapeFormula(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
