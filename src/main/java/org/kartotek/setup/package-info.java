/**
 * What an installation does when it starts: it makes the first administrator, or the demo data. Start at
 * {@link FirstStart}.
 *
 * <p>May use: access, accessindex, accessrequests, approvals, audit, cases, common, documents, identity, letters, mail,
 * organisation, records, recovery, review, search, sending, settings, sharing, store, workspace.
 */
@NullMarked
package org.kartotek.setup;

import org.jspecify.annotations.NullMarked;
