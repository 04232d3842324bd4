/**
 * Each user's inbox and deadlines, and the e-mail that tells them of new items. {@link NotificationWriter} stores an
 * item for each event on a record. Start at {@link InboxService}.
 */
@NullMarked
package org.kartotek.inbox;

import org.jspecify.annotations.NullMarked;
