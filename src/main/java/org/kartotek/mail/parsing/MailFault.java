package org.kartotek.mail.parsing;

import org.kartotek.access.Keyed;

/** Why a mail is not taken. */
public enum MailFault implements Keyed {
    NOT_MAIL,
    PARTS,
    NESTING,
    HEADERS,
    TIME,
    MEMORY
}
