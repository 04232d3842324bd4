/**
 * Reports on who could have seen a record or case at any time in a period, and who did.
 * Start at {@link PeriodReports}.
 *
 * <p>May use: access, accessindex, audit, common, history, organisation, records, store.
 */
@NullMarked
package org.kartotek.review.periods;

import org.jspecify.annotations.NullMarked;
