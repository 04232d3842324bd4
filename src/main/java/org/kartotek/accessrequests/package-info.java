/**
 * Asking for access to a record, and the responsible's answer.
 * Start at {@link AccessRequestService}.
 *
 * <p>May use: access, accessindex, audit, common, organisation, records, sharing, store.
 */
@NullMarked
package org.kartotek.accessrequests;

import org.jspecify.annotations.NullMarked;
