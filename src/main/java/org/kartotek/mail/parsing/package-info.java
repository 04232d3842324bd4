/**
 * Takes a mail apart, whether it is MIME or Outlook's own format. It runs in a worker's process, and the server loads only
 * {@link ParsedMail} and the enums. Start at {@link MailParser}.
 *
 * <p>May use: access, common, records, workers.
 */
@NullMarked
package org.kartotek.mail.parsing;

import org.jspecify.annotations.NullMarked;
