/**
 * Applies the reach of an auditor or a unit head to many records at once.
 * Start at {@link ReachedRecords}.
 *
 * <p>May use: accessindex, audit, common, history, organisation, records, store.
 */
@NullMarked
package org.kartotek.review.reach;

import org.jspecify.annotations.NullMarked;
