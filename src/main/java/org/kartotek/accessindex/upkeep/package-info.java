/**
 * Feeds the indexes outside requests: on a timer, for a long job, and in a rebuild. None of it takes the write lock.
 * Start at {@link IndexUpdateJob}.
 *
 * <p>May use: audit, common, records, store.
 */
@NullMarked
package org.kartotek.accessindex.upkeep;

import org.jspecify.annotations.NullMarked;
