/**
 * The routes with which an administrator connects mailboxes. Start at {@link MailboxResource}.
 *
 * <p>May use: access, common, mail, organisation.
 */
@NullMarked
package org.kartotek.api.mailboxes;

import org.jspecify.annotations.NullMarked;
