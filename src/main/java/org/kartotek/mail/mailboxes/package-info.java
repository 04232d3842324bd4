/**
 * Files the messages of IMAP folders as records of a unit. Start at {@link MailboxJob}; {@link MailboxService} has what an
 * administrator does.
 *
 * <p>May use: access, audit, common, organisation, records, settings, store.
 */
@NullMarked
package org.kartotek.mail.mailboxes;

import org.jspecify.annotations.NullMarked;
