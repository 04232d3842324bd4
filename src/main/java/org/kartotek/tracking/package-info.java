/**
 * What waits for a user, what they wait for and what is overdue, and a unit's open cases.
 * Start at {@link WorkService}.
 *
 * <p>May use: access, accessindex, approvals, audit, cases, common, inbox, organisation, records, search, sending, store.
 */
@NullMarked
package org.kartotek.tracking;

import org.jspecify.annotations.NullMarked;
