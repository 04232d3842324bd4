package org.kartotek.maintenance;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.apache.derby.vti.StringColumnVTI;
import org.jspecify.annotations.Nullable;

/**
 * Gives CSV rows to Derby as a table function. From such a function Derby fills an empty table without logging each row,
 * and builds its indexes afterwards by sorting. The transaction can still be rolled back.
 */
public final class DerbyRows extends StringColumnVTI {
    /** A table function can take only SQL values as arguments. */
    private static final ThreadLocal<@Nullable DerbyRows> NEXT = new ThreadLocal<>();

    private final Iterator<CSVRecord> rows;
    private @Nullable CSVRecord row;

    private DerbyRows(List<String> columns, Iterator<CSVRecord> rows) {
        super(columns.toArray(String[]::new));
        this.rows = rows;
    }

    /** {@code types} has each column's JDBC type, in the order of the rows' cells. */
    static void insert(Connection connection, String table, Map<String, Integer> types, Iterator<CSVRecord> rows)
            throws SQLException {
        // Derby would replace the table's files even so, and wait for the disk each time.
        if (!rows.hasNext()) {
            return;
        }
        String declared = types.entrySet().stream()
                .map(column -> column.getKey() + " " + declaredType(column.getValue()))
                .collect(Collectors.joining(", "));
        NEXT.set(new DerbyRows(List.copyOf(types.keySet()), rows));
        try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE FUNCTION csv_rows() RETURNS TABLE (" + declared + ") LANGUAGE JAVA"
                    + " PARAMETER STYLE DERBY_JDBC_RESULT_SET NO SQL EXTERNAL NAME '" + DerbyRows.class.getName()
                    + ".open'");
            statement.execute("INSERT INTO " + table + " (" + String.join(", ", types.keySet())
                    + ") SELECT * FROM TABLE (csv_rows()) given");
            statement.execute("DROP FUNCTION csv_rows");
        } finally {
            NEXT.remove();
        }
    }

    /** Derby calls this. */
    public static ResultSet open() {
        return Objects.requireNonNull(NEXT.get());
    }

    @Override
    public boolean next() {
        row = rows.hasNext() ? rows.next() : null;
        return row != null;
    }

    @Override
    protected @Nullable String getRawColumn(int place) {
        return Objects.requireNonNull(row).get(place - 1);
    }

    @Override
    public void close() {}

    /** Derby reads a date from its ISO text. It would cut a text to the declared length, so that is the longest there is. */
    private static String declaredType(int type) {
        return switch (type) {
            case Types.BOOLEAN -> "BOOLEAN";
            case Types.BIGINT, Types.INTEGER -> "BIGINT";
            case Types.CLOB -> "CLOB";
            default -> "VARCHAR(32672)";
        };
    }
}
