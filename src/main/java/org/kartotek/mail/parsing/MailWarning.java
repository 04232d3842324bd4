package org.kartotek.mail.parsing;

import org.kartotek.access.Keyed;

/** What the readers of a mail's record are told about it. The names are stored. */
public enum MailWarning implements Keyed {
    SIGNED,
    ENCRYPTED,
    CHARACTER_SET,
    DATE,
    DAMAGED,
    NOT_UNPACKED,
    OUTSIDE_IMAGES,
    SHORTENED
}
