package org.kartotek.identity.factors;

import java.util.List;
import org.kartotek.store.Sql;

/** Runs a query inside the current transaction, or outside any. */
public interface RowQuery {
    void forEachRow(String sql, List<?> values, Sql.RowReader reader);
}
