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

/** UTF-8 with the mark that Excel needs to see that it is. */
public final class CsvExport {
    private static final Pattern FORMULA = Pattern.compile("'*+([\\s\\h]*+[=+\\-@＝＋－＠]|[\\t\\r])");

    private CsvExport() {}

    public static void write(ExportTable table, char separator, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        text.write('\uFEFF');
        CSVPrinter csv = new CSVPrinter(
                text, CSVFormat.RFC4180.builder().setDelimiter(separator).get());
        csv.printRecord(table.columns().stream().map(CsvExport::inert).toList());
        try {
            while (table.rows().hasNext()) {
                csv.printRecord(
                        table.rows().next().stream().map(CsvExport::inert).toList());
            }
        } catch (RuntimeException e) {
            // The other formats do not open without their end. This one would look whole.
            csv.printRecord(Messages.text("export.incomplete"));
            throw e;
        } finally {
            csv.flush();
        }
    }

    /** A spreadsheet would run a cell that starts like a formula, even in quotes. */
    private static Object inert(Object cell) {
        return cell instanceof String text && FORMULA.matcher(text).lookingAt() ? "'" + text : cell;
    }

    /** Undoes {@link #inert}, which also marks a cell that would look marked. */
    public static String original(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
