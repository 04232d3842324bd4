package org.kartotek.settings;

import org.kartotek.access.Keyed;

/** Where a new password that is easily guessed is refused. */
public enum PasswordCheckRule implements Keyed {
    PAGES,
    EVERYWHERE
}
