/**
 * The routes for e-mails that become records and for mailboxes. Start at {@link EmailResource}.
 *
 * <p>May use: access, common, documents, mail, organisation, records.
 */
@NullMarked
package org.kartotek.api.mail;

import org.jspecify.annotations.NullMarked;
