/**
 * Sends a record out of the authority, by e-mail or by post, and keeps a copy of what left. {@link DispatchJob} hands
 * the queued mails to the mail server.
 * Start at {@link SendingService}.
 *
 * <p>May use: access, approvals, audit, common, documents, inbox, letters, mail, organisation, reading, records,
 * search, settings, store.
 */
@NullMarked
package org.kartotek.sending;

import org.jspecify.annotations.NullMarked;
