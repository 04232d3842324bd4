/**
 * Keeps a copy of the rows of each record and case beside the other indexes, so that a list need not fetch its rows
 * from the database. Start at {@link ListRows}.
 *
 * <p>May use: accessindex, audit, common, records, search, store.
 */
@NullMarked
package org.kartotek.search.rows;

import org.jspecify.annotations.NullMarked;
