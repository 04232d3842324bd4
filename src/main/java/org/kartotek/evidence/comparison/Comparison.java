package org.kartotek.evidence.comparison;

import java.sql.SQLException;
import org.kartotek.common.Progress;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.tables.Tables;

/** Compares one kind of thing with the log. */
interface Comparison {
    void run(Tables tables, Discrepancies found, Progress progress) throws SQLException;
}
