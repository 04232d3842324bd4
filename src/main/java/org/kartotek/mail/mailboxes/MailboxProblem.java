package org.kartotek.mail.mailboxes;

import org.kartotek.access.Keyed;

/** Why nothing can be filed from a mailbox just now. Its messages wait on the mail server. The names are stored. */
public enum MailboxProblem implements Keyed {
    UNREACHABLE,
    ENCRYPTION,
    CERTIFICATE,
    SIGN_IN,
    TOKEN,
    NO_FOLDER,
    SECRET,
    NO_READERS
}
