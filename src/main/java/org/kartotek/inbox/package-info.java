/**
 * Each user's inbox and deadlines, and the e-mail that tells them of new items. {@link NotificationWriter} stores an
 * item for each event on a record. Start at {@link InboxService}.
 *
 * <p>May use: access, accessindex, audit, common, history, organisation, records, review, search, settings, store.
 */
@NullMarked
package org.kartotek.inbox;

import org.jspecify.annotations.NullMarked;
